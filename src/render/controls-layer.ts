import { setAttribute, when } from '../dom/elements.js';
import type { Marks } from '../dom/marks.js';
import { type Precedence, rankOf } from '../model/precedence.js';
import { CROWD } from './list-sizes.js';
import { addPart, createHost } from './parts.js';
import type { Row } from './row.js';
import { adoptControlStyles } from './sheets.js';
import { type RowFollower, Surroundings } from './surroundings.js';
import { viewFrom } from './view-place.js';

/** What features may use of it. */
export type ControlsHome = Pick<
  ControlsLayer,
  'layer' | 'shadow' | 'sibling' | 'isBelow' | 'add' | 'standsApart' | 'followRowWith'
>;

/** What keeps the layer over the view: the row's own grid, CSS anchor positioning, or our measuring. */
type Fastening = 'grid' | 'anchor' | 'measured';

const controlRanks = new WeakMap<Element, number>();
const ourShadows = new WeakMap<Element, ShadowRoot>();

/** A list may own nothing but list items, and a custom element may want a shadow root of its own. */
const mayHoldControls = (container: HTMLElement): boolean =>
  !container.shadowRoot && container.getAttribute('role') !== 'list' && !container.localName.includes('-');

function shadowOf(container: HTMLElement): ShadowRoot | undefined {
  if (mayHoldControls(container)) {
    try {
      const shadow = container.attachShadow({ mode: 'open' });
      addPart(shadow, 'slot');
      adoptControlStyles(shadow);
      ourShadows.set(container, shadow);
    } catch {
      // `ul`, `ol` and `figure`, among others, cannot have one.
    }
  }
  return ourShadows.get(container);
}

/** Where a carousel's controls live: in a layer over the view, outside the author's children. */
export class ControlsLayer {
  readonly layer = document.createElement('div');
  readonly shadow: ShadowRoot;
  /** For a container that cannot hold the controls itself: the element beside it that does. */
  readonly sibling?: HTMLElement;
  readonly surroundings: Surroundings;

  /** A measured layer is placed from this point, which the page's flow carries along. */
  private readonly mount = document.createElement('div');
  private readonly area = addPart(this.mount, 'div');
  private fastening: Fastening = 'grid';
  private slotRebuilds = 0;
  private measuredAt?: DOMRect;

  /** `onRowChange` is called when the page has faded the row, or has finished animating it. */
  constructor(
    private readonly container: HTMLElement,
    private readonly anchorName: string,
    private readonly onRowChange: () => void,
  ) {
    const ownShadow = shadowOf(container);
    [this.sibling, this.shadow] = ownShadow ? [undefined, ownShadow] : createHost(container);
    this.surroundings = new Surroundings(container, this.sibling);
    // With no class it would take a cell of the page's own grid, which may be measured before it is attached.
    this.mount.className = 'mount';
    this.layer.className = 'layer';
    this.layer.hidden = true;
    this.area.append(this.layer);
    this.shadow.prepend(this.mount);
  }

  /** Whether the layer must be placed anew when anything around the row changes size. */
  get isMeasured(): boolean {
    return this.fastening === 'measured';
  }

  /** Whether the layer is no part of the row, and so misses what the page does to that. */
  get standsApart(): boolean {
    return this.fastening !== 'grid';
  }

  /** Whether the controls stand in a strip under the row. Styles know that as `.layer.below`, and a vertical row as `.layer.down`. */
  get isBelow(): boolean {
    return this.layer.classList.contains('below');
  }

  set isBelow(isBelow: boolean) {
    this.layer.classList.toggle('below', isBelow);
  }

  /** Adds a control to the layer, in its place in the tab order, whenever it comes. */
  add(tag: string, part: string, precedence: Precedence): HTMLElement {
    const rank = rankOf(precedence);
    const follower = [...this.layer.children].find((other) => (controlRanks.get(other) ?? Infinity) > rank);
    const control = addPart(this.layer, tag, part);
    follower?.before(control);
    controlRanks.set(control, rank);
    return control;
  }

  /** `mount` is where the controls stand in the page, and `onRowChange` asks for another reading. */
  followRowWith(create: (mount: Element, onRowChange: () => void) => RowFollower): void {
    this.surroundings.follower = create(this.mount, this.onRowChange);
  }

  /** What the row element needs for the layer to find it. */
  get rowMarks(): Marks {
    return { '--freighter-anchor': when(this.fastening === 'anchor', this.anchorName) };
  }

  /** Call before styles are next worked out, whenever items may have been added. */
  expectItems(): void {
    if (this.container.childElementCount <= CROWD) return;
    // Firefox takes quadratic time to add undisplayed children to a slot. A new counter makes it start afresh.
    this.shadow.querySelector('slot')?.style.setProperty('counter-reset', `freighter ${++this.slotRebuilds}`);
  }

  attach(rowElement: HTMLElement, row: Row): void {
    const { container, sibling } = this;
    this.fastening = this.fasteningFor(rowElement, row);
    setAttribute(this.mount, 'class', `mount ${this.fastening}`);
    this.layer.classList.toggle('down', row.axis.y !== 0);
    this.layer.style.marginInline = row.controlsMargin ?? '';
    this.layer.style.setProperty('--forward', `${Math.atan2(row.axis.y, row.axis.x)}rad`);
    if (!sibling) return;
    setAttribute(sibling, 'data-freighter-beside', this.fastening);
    sibling.style.setProperty('--freighter-anchor', this.anchorName);
    sibling.inert = container.inert;
    if (container.nextElementSibling !== sibling) container.after(sibling);
  }

  readSurroundings(rowElement: HTMLElement): void {
    this.surroundings.read(rowElement, this.standsApart ? (this.sibling ?? this.mount) : undefined);
  }

  matchSurroundings(isRtl: boolean): void {
    if (this.standsApart) setAttribute(this.layer, 'dir', isRtl ? 'rtl' : 'ltr');
    else this.layer.removeAttribute('dir');
    this.surroundings.match();
  }

  readPlace(rowElement: HTMLElement): void {
    this.measuredAt = this.isMeasured ? viewFrom(this.mount, rowElement) : undefined;
  }

  takePlace(): void {
    const { area, measuredAt } = this;
    if (!measuredAt) return;
    for (const edge of ['left', 'top', 'width', 'height'] as const)
      area.style[edge] = `${measuredAt[edge]}px`;
  }

  show(isShown: boolean): void {
    const { follower } = this.surroundings;
    this.layer.toggleAttribute('hidden', !isShown);
    this.layer.classList.toggle('faded', Boolean(follower?.isUnseen));
    if (!isShown) follower?.stopWatching?.();
  }

  /** Leaves nothing beside the container or around it, until it is attached again. */
  detach(): void {
    this.show(false);
    this.sibling?.remove();
    this.surroundings.follower?.release?.();
  }

  remove(): void {
    this.detach();
    this.mount.remove();
  }

  private fasteningFor(rowElement: HTMLElement, { isLeftToPage }: Row): Fastening {
    if (isLeftToPage) return 'measured';
    if (this.sibling) return CSS.supports('anchor-name', '--a') ? 'anchor' : 'measured';
    return rowElement === this.container ? 'grid' : 'measured';
  }
}
