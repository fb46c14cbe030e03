import { ancestorsOf, isHtmlElement } from '../dom/elements.js';
import { createMarker } from '../dom/marks.js';
import { type Declaration, missingProperties, setProperties } from './parts.js';

/** Makes a box positioned, so that it moves and clips the controls as it does the items. */
const SCROLLER = 'data-freighter-scroller';

/** The boxes around `element` that would neither move nor clip it, because they are not positioned. Nearest first. */
function looseBoxesAround(element: Element): HTMLElement[] {
  const boxes: HTMLElement[] = [];
  for (const ancestor of ancestorsOf(element)) {
    const { position, overflowY } = getComputedStyle(ancestor);
    const isPositioned = position !== 'static' && !ancestor.hasAttribute(SCROLLER);
    if (isPositioned || ancestor.localName === 'body') break;
    if (overflowY !== 'visible' && isHtmlElement(ancestor)) boxes.push(ancestor);
  }
  return boxes;
}

/** A box that scrolls, or an accordion. Most that hide their overflow only hold floats, and are best left alone. */
function mayCutOff(box: HTMLElement, rowElement: HTMLElement): boolean {
  const { overflowY, maxHeight } = getComputedStyle(box);
  return /auto|scroll/.test(overflowY) || maxHeight !== 'none' || box.offsetHeight < rowElement.offsetHeight;
}

/** What controls that stand outside the row miss out on, and how that is made up for. */
export class Surroundings {
  /** The boxes that would not clip the controls. A change in their size may call for that. */
  looseBoxes: readonly HTMLElement[] = [];
  /** Whether the controls stand beside a container that is fixed to the window, and so are too. */
  isFixed = false;
  private readonly mark = createMarker();
  private inherited: Declaration[] = [];
  private scroller?: HTMLElement;

  /** `sibling` holds the controls, if they stand beside the container. */
  constructor(
    private readonly container: HTMLElement,
    private readonly sibling?: HTMLElement,
  ) {}

  /** `apart` is where the controls stand in the page, unless that is in the row. */
  read(rowElement: HTMLElement, apart?: Element): void {
    const { container } = this;
    this.looseBoxes = apart ? looseBoxesAround(apart) : [];
    this.scroller = this.looseBoxes.find((box) => mayCutOff(box, rowElement));
    if (!this.sibling) return;
    const { position, zIndex } = getComputedStyle(container);
    this.isFixed = position === 'fixed';
    this.inherited = [
      ...missingProperties(container.parentElement, container),
      ['--freighter-position', this.isFixed ? 'fixed' : ''],
      ['--freighter-level', this.isFixed ? zIndex : ''],
    ];
  }

  match(): void {
    const { sibling, scroller } = this;
    if (sibling) setProperties(sibling, this.inherited);
    this.mark(scroller ? [[scroller, { [SCROLLER]: '' }]] : []);
  }

  release(): void {
    this.mark();
  }
}
