import { createServer } from 'http-server';
import { chromium } from 'playwright-core';
import { CHROMIUM_ARGS, findChromium } from '../scripts/setup/browsers.js';
import { ROOT } from '../scripts/setup/run.js';

/** Long enough for late timers and observers to run, so that deferred work is counted too. */
const QUIET_MS = 250;
export const WINDOW = { width: 1280, height: 800 };

/** A browser and a loopback server. `withPage` opens HTML in a fresh tab, and hands over ways to measure it. */
export async function startProbe() {
  let html = '';
  const servePage = (request, response) =>
    request.url === '/page'
      ? response.response.writeHead(200, { 'content-type': 'text/html' }).end(html)
      : response.emit('next');
  const { server } = createServer({ root: ROOT, cache: -1, before: [servePage] });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGS });

  async function withPage(pageHtml, measure, { hasTouch = false } = {}) {
    html = pageHtml;
    const page = await browser.newPage({ viewport: WINDOW, hasTouch });
    // A library that fails to load or start would look the fastest of all.
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.text().startsWith('Freighter:') && faults.push(message.text()));
    page.on('response', (reply) => reply.ok() || faults.push(`${reply.url()}: status ${reply.status()}`));
    function stopOnFault() {
      if (faults.length) throw Error(`The page failed. ${faults[0]}`);
    }
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const metric = async (wanted) =>
      (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === wanted).value;
    const busy = async () => (await metric('TaskDuration')) * 1000;
    async function evaluate(expression) {
      const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
        expression,
        awaitPromise: true,
        returnByValue: true,
      });
      if (exceptionDetails) throw Error(result.description);
      return result.value;
    }
    /** The main thread's time for this action, and for all that follows from it within `wait` ms. */
    async function timeDuring(action, wait = QUIET_MS) {
      const before = await busy();
      await action();
      await page.waitForTimeout(wait);
      return (await busy()) - before;
    }

    try {
      await page.goto(`http://127.0.0.1:${server.address().port}/page`, { timeout: 120_000 });
      await evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
      await page.waitForTimeout(QUIET_MS);
      const loadTime = await busy();
      stopOnFault();
      const figures = await measure({
        page,
        session,
        loadTime,
        evaluate,
        timeDuring,
        /** The same for statements on the first carousel. They run from a timer, as the debugger's own time is not counted. */
        timeOf: (statements, wait) =>
          timeDuring(
            () =>
              evaluate(`new Promise((done) => setTimeout(() => {
                const root = document.querySelector('.root'), carousel = window.carousels?.[0];
                ${statements};
                done();
              }))`),
            wait,
          ),
        /** The value of an expression for each carousel. It is not timed. */
        forEachCarousel: (expression) =>
          evaluate(`[...document.querySelectorAll('.root')].map((root, index) => {
            const carousel = window.carousels?.[index];
            return ${expression};
          })`),
        async heap() {
          await session.send('HeapProfiler.collectGarbage');
          return (await metric('JSHeapUsedSize')) / 1e6;
        },
      });
      stopOnFault();
      return figures;
    } finally {
      await page.close();
    }
  }

  return {
    browser,
    version: browser.version(),
    withPage,
    async close() {
      await browser.close();
      server.close();
    },
  };
}
