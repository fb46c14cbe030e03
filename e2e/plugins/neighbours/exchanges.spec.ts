import { SCRIPT, carousel, expect, items, test } from '../../support/test.ts';
import { AOS } from './libraries.ts';

const RING = 'data-wrap="wrap-simple"';

test('AOS and the copies come to rest, and the copies are revealed', async ({ site, page }) => {
  const revealed = items(2).replaceAll('class="i"', '$& data-aos="fade-up"');
  await site.open(`${carousel(RING, revealed)}<script>AOS.init({ duration: 50 })</script>`, {
    head: AOS + SCRIPT,
  });
  await site.sees('1 2 1');
  await site.press('Next');
  await site.sees('2 1 2');
  await expect(page.locator('.i:not(.aos-animate)')).toHaveCount(0);
  expect(site.warnings).toEqual([]);
});

const NODES = '{ subtree: true, childList: true }';
const EVERYTHING = '{ subtree: true, childList: true, attributes: true }';
const EACH = `for (const item of c.querySelectorAll('.i'))`;

for (const [script, observed, answer, tag, most] of [
  ['marks every item when one is added', NODES, `${EACH} item.classList.add('ready')`, 'div', 5],
  ['measures every item when one is added', NODES, `${EACH} { item.title = ''; item.title = 'x' }`, 'div', 5],
  ['numbers every item anew when one is added', NODES, `${EACH} item.title = rounds`, 'div', 20],
  ['writes to the container at any change', EVERYTHING, 'c.title = rounds', 'div', 20],
  ['removes the controls', NODES, `document.querySelector('freighter-controls')?.remove()`, 'ul', 20],
  ['replaces an item at any change', EVERYTHING, `c.firstChild.replaceWith(makeItem('1'))`, 'div', 700],
]) {
  test(`the exchange ends with a script that ${script}`, async ({ site }) => {
    await site.open(carousel('', items(2, tag === 'ul' ? 'li' : 'div'), tag));
    const [early, late] = await site.edit(`
      let rounds = 0;
      const observer = new MutationObserver(() => {
        if (++rounds < 2000) { ${answer} }
        observer.takeRecords();
      });
      observer.observe(document.body, ${observed});
      c.dataset.wrap = 'wrap-simple';
      await nextFrames(6);
      const early = rounds;
      await nextFrames(6);
      observer.disconnect();
      return [early, rounds];`);
    expect(late).toBe(early);
    expect(late).toBeLessThan(most);
    await site.edit(`c.append(makeItem('3'))`);
    await site.sees('1 2 3');
  });
}

test("the exchange ends with a script that writes to the body whenever the page's grid is measured", async ({
  site,
}) => {
  await site.open(`<style>#c { display: grid; grid-template-columns: 1fr 1fr }</style>
    <div id="c" data-freighter data-resize="page">${items(9)}</div>`);
  await site.sees('1 2');
  const [early, late] = await site.edit(`
    let rounds = 0;
    new MutationObserver(() => (document.body.dataset.rounds = ++rounds)).observe(c, { attributes: true });
    document.body.dataset.rounds = 0;
    await nextFrames(30);
    const early = rounds;
    await nextFrames(30);
    return [early, rounds];`);
  expect(early).toBeGreaterThan(0);
  expect(late).toBe(early);
});

test('on a page where each round is slow, the exchange ends after a few, and names its cause', async ({
  site,
}) => {
  await site.open(carousel());
  const rounds = await site.edit(`
    let rounds = 0;
    performance.now = () => rounds * 60;
    const observer = new MutationObserver(() => {
      if (++rounds < 2000) c.firstChild.replaceWith(makeItem('1'));
      observer.takeRecords();
    });
    observer.observe(c, { subtree: true, attributes: true });
    c.dataset.wrap = 'wrap-simple';
    await nextFrames(6);
    return rounds;`);
  expect(rounds).toBeLessThan(10);
  expect(site.warnings).toEqual([expect.stringContaining('is changed by another script')]);
});

for (const [situation, more, answer] of [
  ['asks for the carousel in each answer', '', 'c.title = rounds; Freighter.get(c)'],
  [
    'has one of the author’s controls drawn anew in each answer',
    '<button id="own" data-freighter-step="next">On</button>',
    `c.firstChild.replaceWith(makeItem('1')); own.replaceWith(own.cloneNode(true))`,
  ],
]) {
  test(`the exchange ends with a script that ${situation}`, async ({ site }) => {
    await site.open(carousel() + more);
    const rounds = await site.edit(`
      let rounds = 0;
      performance.now = () => rounds * 20;
      new MutationObserver((records) => {
        if (records.some(({ attributeName }) => attributeName !== 'title') && ++rounds < 500) { ${answer} }
      }).observe(c, { subtree: true, attributes: true });
      c.dataset.wrap = 'wrap-simple';
      await nextFrames(6);
      return rounds;`);
    expect(rounds).toBeLessThan(100);
  });
}

test('a slow page whose changes come from many sides is never cut off', async ({ site }) => {
  await site.open(carousel());
  await site.edit(`
    // Each round takes too long, and frames come before any timer.
    let now = 0;
    performance.now = () => (now += 200);
    setTimeout = () => 0;
    let count = 10;
    for (let frame = 0; frame < 4; frame++) {
      const edit = () => c.prepend(makeItem(count++));
      requestAnimationFrame(edit);
      edit();
      for (let turn = 0; turn < 4; turn++) await null;
      for (let more = 0; more < 8; more++) requestAnimationFrame(edit);
      await nextFrames(1);
    }`);
  await site.sees('49 48 47');
  expect(site.warnings).toEqual([]);
});

test('a long run of honest edits is taken in, and its first hundred at once', async ({ site }) => {
  await site.open(carousel());
  const late = await site.edit(`
    // The clock stands still, so that only the count of rounds decides.
    performance.now = () => 0;
    const late = [];
    for (let n = 10; n < 1000; n++) {
      c.prepend(makeItem(n));
      for (let turn = 0; turn < 4; turn++) await null;
      if (!c.firstChild.hasAttribute('data-freighter-visible')) late.push(n);
    }
    return late;`);
  expect(Math.min(...late)).toBeGreaterThan(110);
  await site.sees('999 998 997');
  expect(site.warnings).toEqual([]);
});

test('a copy stays when its item is touched but not changed', async ({ site }) => {
  await site.open(carousel(RING, items(2)));
  await site.sees('1 2 1');
  const isKept = await site.edit(`
    const copy = c.lastChild;
    c.firstChild.innerHTML += '';
    await nextFrames();
    return copy === c.lastChild;`);
  expect(isKept).toBe(true);
});
