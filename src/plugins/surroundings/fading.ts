import { ancestorsOf } from '../../dom/elements.js';
import { listen, onAbort } from '../../dom/events.js';
import { onScreen } from '../../dom/shared-observers.js';

/** In ms. Each look after the first waits twice as long. */
const FIRST_WAIT = 100;

const isTransparent = (element: Element): boolean => getComputedStyle(element).opacity === '0';

/** Follows the page's fading and sliding of a row, where that does not carry the controls along. */
export class Fading {
  /** As last read: whether the controls would show, or take clicks, over a row that cannot be seen. */
  isUnseen = false;
  private watching?: AbortController;

  /** `onChange` asks for another reading. */
  constructor(
    private readonly container: HTMLElement,
    private readonly onChange: () => void,
  ) {}

  /** `mount` is where the controls stand in the page. */
  read(rowElement: HTMLElement, mount: Element): void {
    const deciding = this.elementsThatDecide(rowElement, mount);
    this.isUnseen = deciding.some(isTransparent);
    for (const animation of deciding.flatMap((element) => element.getAnimations()))
      for (const type of ['finish', 'cancel']) animation.addEventListener(type, this.onChange);
    this.stop();
    if (this.isUnseen) this.watchForFadeIn(rowElement, deciding);
  }

  stop(): void {
    this.watching?.abort();
  }

  /**
   * Nothing tells of a fade that a script starts with `animate()`. It mostly answers the row's coming on screen, or
   * something that the visitor does. So the row is looked at after those, ever more seldom, and never off screen.
   */
  private watchForFadeIn(rowElement: HTMLElement, deciding: Element[]): void {
    const { signal } = (this.watching = new AbortController());
    let isOnScreen = false;
    let timer: number | undefined;

    const lookAfter = (wait: number): void => {
      clearTimeout(timer);
      if (!isOnScreen) return;
      timer = setTimeout(() => (deciding.some(isTransparent) ? lookAfter(2 * wait) : this.onChange()), wait);
    };
    const lookSoon = (): void => lookAfter(FIRST_WAIT);
    const hear = (entries: IntersectionObserverEntry[]): void => {
      isOnScreen = Boolean(entries.at(-1)?.isIntersecting);
      lookSoon();
    };

    onScreen.add(rowElement, hear);
    for (const type of ['pointerover', 'pointerup', 'keydown', 'scroll'] as const)
      listen(rowElement.ownerDocument, type, lookSoon, { capture: true, signal });
    onAbort(signal, () => {
      onScreen.remove(rowElement, hear);
      clearTimeout(timer);
    });
  }

  private elementsThatDecide(rowElement: HTMLElement, mount: Element): Element[] {
    // Tabs that cross-fade turn the pointer off in the unseen one, and the controls would turn it on again.
    if (getComputedStyle(this.container).pointerEvents === 'none')
      return [rowElement, ...ancestorsOf(rowElement)];
    if (rowElement.shadowRoot?.contains(mount)) return [];
    const aboveControls = ancestorsOf(mount);
    return [rowElement, ...ancestorsOf(rowElement)].filter((element) => !aboveControls.includes(element));
  }
}
