export interface ViewDetail {
  /** The current item, which is the first visible one unless the carousel is centred, counted from 0. */
  index: number;
  visible: number;
  total: number;
}

export interface FreighterEventDetails {
  init: ViewDetail;
  change: ViewDetail;
  settle: ViewDetail;
  itemclick: { item: HTMLElement; index: number; target: Element };
  load: { url: string; total: number };
  error: { message: string; url?: string };
  destroy: null;
}

/** The events that bubble from a container. */
export type FreighterEventMap = {
  [Name in keyof FreighterEventDetails as `freighter:${Name}`]: CustomEvent<FreighterEventDetails[Name]>;
};

export function emit<Name extends keyof FreighterEventDetails>(
  container: Element,
  name: Name,
  detail: FreighterEventDetails[Name],
): void {
  container.dispatchEvent(new CustomEvent(`freighter:${name}`, { detail, bubbles: true, composed: true }));
}
