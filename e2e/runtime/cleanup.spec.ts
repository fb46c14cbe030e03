import { SCRIPT, carousel, expect, items, test } from '../support/test.ts';

/** Keeps count of the timers, frame callbacks and observers that are outstanding. */
function countOutstanding() {
  const outstanding = (window.outstanding = new Set());
  for (const [start, cancel] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    const [realStart, realCancel] = [window[start].bind(window), window[cancel].bind(window)];
    window[start] = (callback, ...rest) => {
      const id = realStart(
        (time) => {
          if (start !== 'setInterval') outstanding.delete(start + id);
          callback(time);
        },
        ...rest,
      );
      outstanding.add(start + id);
      return id;
    };
    window[cancel] = (id) => outstanding.delete(start + id) && realCancel(id);
  }
  window.observing = new Set();
  for (const { prototype } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    const { observe, disconnect } = prototype;
    prototype.observe = function (...rest) {
      window.observing.add(this);
      observe.apply(this, rest);
    };
    prototype.disconnect = function () {
      window.observing.delete(this);
      disconnect.call(this);
    };
  }
}
const head = `<script>(${countOutstanding})()</script>${SCRIPT}`;

const KINDS = [
  carousel('data-auto-scroll data-dots data-wrap="loop" data-persist data-hash data-lightbox', items(4)),
  carousel(
    'data-marquee data-item-width="auto" data-button-styles="color: red"',
    items(3, 'li', () => '<p style="width: 300px">'),
    'ul',
  ),
  carousel(
    'data-thumbnails-for="#c" data-vertical',
    items(4, 'div', () => '<img loading="lazy" alt="">'),
  ),
  carousel('data-fade data-load="/never"', items(4)) +
    '<b data-freighter-step></b><p data-freighter-pagination></p>',
].join('');

test.describe(() => {
  // A size of its own gives it a new tab, in which no earlier test has left nodes.
  test.use({ viewport: { width: 901, height: 700 } });

  test('after 1,000 carousels have come and gone, nothing of theirs is left', async ({
    site,
    page,
    browserName,
  }) => {
    test.skip(browserName !== 'chromium', 'Only Chromium counts nodes and listeners.');
    test.setTimeout(180_000);
    site.serve('/never', () => {});
    await site.open('<main></main>', { head });
    const session = await page.context().newCDPSession(page);
    const comeAndGo = (rounds) =>
      site.edit(`
      const main = document.querySelector('main');
      for (let round = 0; round < ${rounds}; round++) {
        main.innerHTML = \`${KINDS}\`.repeat(10);
        await nextFrames();
        for (const container of main.querySelectorAll('[data-freighter]')) Freighter.get(container).next();
        main.replaceChildren();
      }
      await nextFrames();`);
    async function counts() {
      await site.edit('await nextFrames()');
      await session.send('HeapProfiler.collectGarbage');
      const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
      return {
        nodes,
        jsEventListeners,
        ...(await site.edit('return { timers: outstanding.size, observers: observing.size }')),
      };
    }

    const before = await counts();
    await comeAndGo(25);
    await expect.poll(counts).toEqual(before);
  });
});

test('an idle carousel runs no timer and no frame callback', async ({ site }) => {
  await site.open(carousel('data-dots data-wrap="loop"'), { head });
  await site.run('await f.next(); await nextFrames(3)');
  expect(await site.edit('return [...outstanding]')).toEqual([]);
});
