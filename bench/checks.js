// A library that skipped the work would look the fastest of all, so each job ends in one of these.

const IN_VIEW = 3;
const GAP = 16;
/** In px. A spring comes to rest slowly. */
const SLACK = 2;

/** Runs in the page: the cards that show in a carousel, from left to right. */
function cardsInView(root) {
  const frame = root.getBoundingClientRect();
  const cards = [...root.querySelectorAll('.card')]
    .filter((card) => card.checkVisibility({ visibilityProperty: true }))
    .map((card) => ({ card, box: card.getBoundingClientRect() }))
    .filter(({ box }) => box.right > frame.left && box.left < frame.right)
    .filter(({ box }) => box.bottom > frame.top && box.top < frame.bottom)
    .map(({ card, box }) => ({
      name: card.querySelector('h3').textContent,
      left: box.left - frame.left,
      width: box.width,
    }));
  return { width: frame.width, cards: cards.sort((a, b) => a.left - b.left) };
}

const viewsOf = (tab) => tab.forEachCarousel(`(${cardsInView})(root)`);

export function check(isDone, message) {
  if (!isDone) throw Error(`The work was not done: ${message}.`);
}

/** Every carousel is filled by three cards, from the one with this number. */
export async function checkView(tab, first) {
  for (const { width, cards } of await viewsOf(tab)) {
    const pitch = (width + GAP) / IN_VIEW;
    const isInPlace = (card, place) =>
      card.name === `Item ${first + place}` &&
      Math.abs(card.left - place * pitch) <= SLACK &&
      Math.abs(card.width - (pitch - GAP)) <= SLACK;
    check(
      cards.length === IN_VIEW && cards.every(isInPlace),
      `${IN_VIEW} cards from item ${first} should fill ${width} px, and there are ${JSON.stringify(cards.slice(0, 6))}`,
    );
  }
}

/** CSS alone lays some libraries' cards out, so the library must also know of them. */
export async function checkCount(tab, library, items) {
  for (const count of await tab.forEachCarousel(library.count))
    check(count === items, `it counts ${count} items, and there are ${items}`);
}

/** Each library lets a finger travel a little before it follows. */
export async function checkDragged(tab, distance) {
  const [{ cards }] = await viewsOf(tab);
  const moved = -cards.find(({ name }) => name === 'Item 1')?.left;
  check(
    moved > 0.8 * distance && moved <= distance + SLACK,
    `the finger moved ${distance} px, and the row ${moved}`,
  );
}

/** The transforms of the sixth card and of the next. */
export const posesOf = (tab) =>
  tab.evaluate(
    `[...document.querySelectorAll('.card')].slice(5, 7).map((card) => getComputedStyle(card).transform)`,
  );

/** Each library has its own poses, but in both the two cards take new ones under the finger. */
export function checkPosesChanged(before, after) {
  check(
    after.length === 2 && after.every((pose, place) => pose !== 'none' && pose !== before[place]),
    `the cards went from ${before} to ${after}`,
  );
}
