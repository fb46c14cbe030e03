import { type Declaration, missingProperties, setProperties } from './parts.js';

/** Fades and clips the controls with their row. Few carousels need that, so it comes from a plugin. */
export interface RowFollower {
  /** The boxes that would not clip the controls. A change in their size may call for that. */
  looseBoxes?: readonly HTMLElement[];
  /** Whether the controls would show, or take clicks, over a row that cannot be seen. */
  isUnseen?: boolean;
  /** `apart` is where the controls stand in the page, unless that is in the row. */
  readBoxes?(rowElement: HTMLElement, apart?: Element): void;
  markBoxes?(): void;
  readFading(rowElement: HTMLElement): void;
  stopWatching?(): void;
  release?(): void;
}

/** What controls that stand outside the row miss out on, and how that is made up for. */
export class Surroundings {
  follower?: RowFollower;
  /** Whether the controls stand beside a container that is fixed to the window, and so are too. */
  isFixed = false;
  private inherited: Declaration[] = [];

  /** `sibling` holds the controls, if they stand beside the container. */
  constructor(
    private readonly container: HTMLElement,
    private readonly sibling?: HTMLElement,
  ) {}

  read(rowElement: HTMLElement, apart?: Element): void {
    const { container } = this;
    this.follower?.readBoxes?.(rowElement, apart);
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
    if (this.sibling) setProperties(this.sibling, this.inherited);
    this.follower?.markBoxes?.();
  }
}
