import { card, pageFor } from './page.js';

const MOVES = 6;
const MOVE_WAIT_MS = 700;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function medianOf(count, measure) {
  const values = [];
  while (values.length < count) values.push(await measure());
  return median(values);
}

const moveTime = (library, { timeOf }) => medianOf(MOVES, () => timeOf(library.next, MOVE_WAIT_MS));

/** Each opens one page, and gives one or more figures by the name of their job. */
export const COMPARISONS = [
  (probe, library) =>
    probe.withPage(pageFor(library, {}), async (tab) => ({
      'load 1 carousel of 12': tab.loadTime,
      'one move': await moveTime(library, tab),
    })),
  (probe, library) =>
    probe.withPage(pageFor(library, { carousels: 50 }), (tab) => ({
      'load 50 carousels of 12': tab.loadTime,
    })),
  (probe, library) =>
    probe.withPage(pageFor(library, { items: 5000 }), async (tab) => ({
      'load 1 carousel of 5,000': tab.loadTime,
      'JS heap, 5,000 items (MB)': await tab.heap(),
    })),
  (probe, library) =>
    probe.withPage(pageFor(library, { items: 1000 }), async ({ timeOf }) => {
      const makeSlide = `const slide = document.createRange().createContextualFragment('${card(0, library.slideClass)}').firstChild`;
      return {
        'append one item to 1,000': await medianOf(5, () => timeOf(`${makeSlide}; ${library.append}`)),
      };
    }),
];

/** The most that Freighter may take, as a share of the best peer's figure. */
export const TARGETS = {
  'load 1 carousel of 12': 1.1,
  'load 50 carousels of 12': 0.8,
  'load 1 carousel of 5,000': 0.3,
  'one move': 1.25,
  'append one item to 1,000': 0.25,
  'JS heap, 5,000 items (MB)': 0.8,
};

export const growth = (probe, library, items) =>
  probe.withPage(pageFor(library, { items }), async (tab) => ({
    load: tab.loadTime,
    move: await moveTime(library, tab),
    'heap (MB)': await tab.heap(),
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
})()`;

export const bystander = (probe, library) =>
  probe.withPage(pageFor(library, { carousels: 5, extra: '<aside></aside>' }), async ({ timeOf }) => ({
    '10,000 unrelated mutations': await timeOf(UNRELATED_CHANGES, 1500),
    'two idle seconds': await timeOf('', 2000),
  }));
