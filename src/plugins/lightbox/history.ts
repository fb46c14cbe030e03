// One history entry while the lightbox is open, so that Back closes it.
import type { PageWindow } from '../../dom/elements.js';
import { listen, onAbort } from '../../dom/events.js';

/** The member of `history.state` that marks the entry. */
const KEY = 'freighterLightbox';
/** A router may look at `history.state` a moment after it has heard of a step back. In ms. */
const ROUTER_WAIT = 50;
/** Chromium tells a screen reader nothing during a step in the history, so news is kept this many ms apart from one. */
export const READER_WAIT = 200;

const wait = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

type State = Record<string, unknown> | null;

/** Going back takes a while, and an entry that was added meanwhile would be the one to go. */
let goingBack: Promise<void> | undefined;
let restoring: Promise<void> | undefined;
/** The ids of the entries that we have added. A lightbox may open from within another. */
const entries: number[] = [];

/** Gives the page's entry its state back, once the routers have seen it without. */
async function restore(view: PageWindow, state: State, address: string): Promise<void> {
  const { document, history, location } = view;
  const focused = document.activeElement as HTMLElement | null;
  // eslint-disable-next-line floor/supported-members -- a browser without it has no such routers
  await view.navigation?.transition?.finished?.catch(() => {});
  // The browser drops the focus when a router has taken charge of a step.
  if (document.activeElement === document.body) focused?.focus({ preventScroll: true });
  await wait(ROUTER_WAIT);
  const written = history.state as State;
  if (state !== null && location.href === address)
    history.replaceState(written ? { ...state, ...written } : state, '');
}

function addEntry(view: PageWindow, signal: AbortSignal, close: () => void): void {
  const { history, location } = view;
  const state = history.state as State;
  const address = location.href;
  const id = Math.random();
  const isAtEntry = (): boolean => (history.state as State)?.[KEY] === id;
  try {
    // Turbo and htmx render the page anew on coming back to a state of theirs, so the page's entry has none for now.
    history.replaceState(null, '');
    history.pushState({ ...state, [KEY]: id }, '');
  } catch {
    // Safari limits how often these may be called, and a sandboxed frame may not call them at all.
    return;
  }
  entries.push(id);

  const listening = new AbortController();
  onAbort(listening.signal, () => entries.splice(entries.indexOf(id), 1));

  function onStep(): void {
    // A link to a fragment in a detail is a step too, but not one back to the page's entry.
    if (entries.at(-1) !== id || isAtEntry() || location.href !== address) return;
    listening.abort();
    close();
    restoring = restore(view, state, address);
  }
  listen(view, 'popstate', onStep, { signal: listening.signal });

  async function takeBack(): Promise<void> {
    await wait(READER_WAIT);
    if (listening.signal.aborted) return;
    // The visitor has gone on by a link, and is not to be sent back from there.
    if (!isAtEntry()) return listening.abort();
    history.back();
    await new Promise<void>((resolve) => onAbort(listening.signal, resolve));
  }
  onAbort(signal, () => {
    if (!listening.signal.aborted) goingBack = takeBack();
  });
}

/** Until `signal` is aborted, Back calls `close`. Aborting it in any other way takes the entry back. */
export async function closeOnBack(view: PageWindow, signal: AbortSignal, close: () => void): Promise<void> {
  await goingBack;
  await restoring;
  if (!signal.aborted) addEntry(view, signal, close);
}
