import { ancestorsOf } from '../dom/elements.js';

/** Nothing tells of a fade that a script starts with `animate()`. So an unseen row is looked at this often, in ms. */
const LOOK_INTERVAL = 250;

const isTransparent = (element: Element): boolean => getComputedStyle(element).opacity === '0';

/** Follows the page's fading and sliding of a row, where that does not carry the controls along. */
export class Fading {
  /** As last read: whether the controls would show, or take clicks, over a row that cannot be seen. */
  isUnseen = false;
  private timer?: number;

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
    if (this.isUnseen)
      this.timer = setInterval(() => deciding.some(isTransparent) || this.onChange(), LOOK_INTERVAL);
  }

  stop(): void {
    clearInterval(this.timer);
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
