import { createServer } from 'http-server';
import { chromium } from 'playwright-core';
import { CHROMIUM_ARGS, findChromium } from '../scripts/setup/browsers.js';
import { ROOT } from '../scripts/setup/run.js';

/** Long enough for late timers and observers to run, so that deferred work is counted too. */
const QUIET_MS = 250;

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

  async function withPage(pageHtml, measure) {
    html = pageHtml;
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    // A library that fails to load or start would look the fastest of all.
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.text().startsWith('Freighter:') && faults.push(message.text()));
    page.on('response', (reply) => reply.ok() || faults.push(`${reply.url()}: status ${reply.status()}`));
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const metric = async (wanted) =>
      (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === wanted).value;
    const busy = async () => (await metric('TaskDuration')) * 1000;
    const evaluate = (expression) =>
      session.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true });
    const settle = async (wait = QUIET_MS) => {
      await evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
      await page.waitForTimeout(wait);
    };

    await page.goto(`http://127.0.0.1:${server.address().port}/page`, { timeout: 120_000 });
    await settle();
    const result = await measure({
      page,
      session,
      loadTime: await busy(),
      /** The main thread's time for these statements, and for all that follows from them within `wait` ms. */
      async timeOf(statements, wait = QUIET_MS) {
        const before = await busy();
        // From a timer, since time spent in the debugger's own commands is not counted.
        await evaluate(
          `new Promise((done) => setTimeout(() => { const root = document.querySelector('.root'); ${statements}; done() }))`,
        );
        await page.waitForTimeout(wait);
        return (await busy()) - before;
      },
      async heap() {
        await session.send('HeapProfiler.collectGarbage');
        return (await metric('JSHeapUsedSize')) / 1e6;
      },
    });
    await page.close();
    if (faults.length) throw Error(`The benchmark's page failed. ${faults[0]}`);
    return result;
  }

  return {
    version: browser.version(),
    withPage,
    async close() {
      await browser.close();
      server.close();
    },
  };
}
