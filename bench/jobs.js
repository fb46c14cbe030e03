// A job opens one page, and gives one or more figures by name.
import { check, checkCount, checkDragged, checkPosesChanged, checkView, posesOf } from './checks.js';
import { card, pageFor } from './page.js';
import { WINDOW } from './probe.js';

const MOVES = 6;
const MOVE_WAIT_MS = 700;
const APPENDS = 5;
const CHANGES = 5;
/** Longer than any library puts off its answer to a resize. */
const RESIZE_WAIT_MS = 400;
const DRAG_FRAMES = 30;
const DRAG_STEP_PX = 8;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function medianOf(count, measure) {
  const values = [];
  while (values.length < count) values.push(await measure(values.length));
  return median(values);
}

/** A job on a page whose carousels are seen to have started. */
const onPage =
  ({ carousels = 1, items = 12, hasTouch }, measure) =>
  (probe, library) =>
    probe.withPage(
      pageFor(library, { carousels, items }),
      async (tab) => {
        // Before the checks, which make the page keep a script object for each card.
        const heap = await tab.heap();
        await checkView(tab, 1);
        await checkCount(tab, library, items);
        return measure({ ...tab, heap }, library);
      },
      { hasTouch },
    );

const moveTime = (tab, library) =>
  medianOf(MOVES, async (earlierMoves) => {
    const time = await tab.timeOf(library.next, MOVE_WAIT_MS);
    await checkView(tab, earlierMoves + 2);
    return time;
  });

async function appendTime(tab, library, items) {
  const makeSlide = `const slide = document.createRange().createContextualFragment('${card(0, library.slideClass)}').firstChild`;
  const time = await medianOf(APPENDS, () => tab.timeOf(`${makeSlide}; ${library.append}`));
  await checkCount(tab, library, items + APPENDS);
  return time;
}

function dragTime(tab) {
  // The browser answers a move with its next frame, so there is one move in each.
  const touch = (type, x) =>
    tab.session.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y: 60 }] });
  const from = WINDOW.width / 2;
  return tab.timeDuring(async () => {
    await touch('touchStart', from);
    for (let frame = 1; frame <= DRAG_FRAMES; frame++) await touch('touchMove', from - frame * DRAG_STEP_PX);
  }, 50);
}

/** Times a change to a page with ten carousels. They stand at their second item, which CSS alone cannot keep in place. */
const amongTen = (name, timeChange) =>
  onPage({ carousels: 10 }, async (tab, library) => {
    await tab.forEachCarousel(`void ${library.next}`);
    await tab.page.waitForTimeout(2 * MOVE_WAIT_MS);
    const time = await medianOf(CHANGES, async (turn) => {
      const changeTime = await timeChange(tab, turn % 2 === 0);
      await checkView(tab, 2);
      return changeTime;
    });
    return { [`${name}, ten carousels`]: time };
  });

async function resizeTime(tab, change) {
  const size = { ...WINDOW, ...change };
  const time = await tab.timeDuring(() => tab.page.setViewportSize(size), RESIZE_WAIT_MS);
  const actual = await tab.evaluate('`${innerWidth} × ${innerHeight}`');
  check(actual === `${size.width} × ${size.height}`, `the window is ${actual}`);
  return time;
}

async function classTime(tab, isOn) {
  const time = await tab.timeOf(`document.body.classList.toggle('scrolled')`);
  const opacity = await tab.evaluate(`getComputedStyle(document.querySelector('aside')).opacity`);
  check(opacity === (isOn ? '0.5' : '1'), 'the class changed nothing');
  return time;
}

export const LOADS = {
  load: onPage({}, (tab) => ({ 'load 1 carousel of 12': tab.loadTime })),
  many: onPage({ carousels: 50 }, (tab) => ({ 'load 50 carousels of 12': tab.loadTime })),
  long: onPage({ items: 5000 }, (tab) => ({
    'load 1 carousel of 5,000': tab.loadTime,
    'JS heap, 5,000 items (MB)': tab.heap,
  })),
};

export const COMPARISONS = {
  ...LOADS,
  move: onPage({}, async (tab, library) => ({ 'one move': await moveTime(tab, library) })),
  append: onPage({ items: 1000 }, async (tab, library) => ({
    'append one item to 1,000': await appendTime(tab, library, 1000),
  })),
  drag: onPage({ hasTouch: true }, async (tab) => {
    const time = await dragTime(tab);
    await checkDragged(tab, DRAG_FRAMES * DRAG_STEP_PX);
    return { '30 frames of a touch drag': time };
  }),
  width: amongTen("the window's width changes", (tab, isOn) => resizeTime(tab, { width: isOn ? 700 : 900 })),
  height: amongTen("the window's height changes", (tab, isOn) =>
    resizeTime(tab, { height: isOn ? 740 : WINDOW.height }),
  ),
  class: amongTen('a class is toggled on body', classTime),
};

/** `library` is set up for the effect, and starts at the sixth item. */
export const dragWithEffect = (effect) => (probe, library) =>
  probe.withPage(
    pageFor(library, {}),
    async (tab) => {
      await checkCount(tab, library, 12);
      const before = await posesOf(tab);
      const time = await dragTime(tab);
      checkPosesChanged(before, await posesOf(tab));
      return { [`30 frames of a touch drag, ${effect}`]: time };
    },
    { hasTouch: true },
  );

export const growth = (items) =>
  onPage({ items }, async (tab, library) => ({
    load: tab.loadTime,
    move: await moveTime(tab, library),
    'heap (MB)': tab.heap,
  }));

/** 10,000 changes elsewhere on the page, in 100 batches: half add or remove a node, and half change a class. */
const UNRELATED_CHANGES = `(async () => {
  const box = document.querySelector('aside');
  for (let batch = 0; batch < 100; batch++) {
    for (let change = 0; change < 25; change++) {
      const node = box.appendChild(document.createElement('span'));
      node.className = 'one';
      node.className = 'two';
      node.remove();
    }
    await new Promise((done) => setTimeout(done));
  }
  window.isChanged = true;
})()`;

export const bystander = (probe, library) =>
  probe.withPage(pageFor(library, { carousels: 5 }), async (tab) => {
    const mutations = await tab.timeOf(UNRELATED_CHANGES, 1500);
    check(await tab.evaluate('window.isChanged'), 'the mutations did not end in time');
    const idle = await tab.timeOf('', 2000);
    if (library.head) await checkView(tab, 1);
    return { '10,000 unrelated mutations': mutations, 'two idle seconds': idle };
  });
