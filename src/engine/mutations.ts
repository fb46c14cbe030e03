import { PROBE } from '../view/state.js';

/** Hears what others change in a container, and not what we write there ourselves. */
export interface Mutations {
  /** Handles the changes that have not been delivered yet. */
  catchUp: () => void;
  /** Forgets them instead: call `catchUp`, write, then this, with none of the page's code in between. */
  skip: () => void;
  stop: () => void;
}

export function watchMutations(container: Element, onChange: (record: MutationRecord) => void): Mutations {
  function handle(records: MutationRecord[]): void {
    for (const record of records) if (record.attributeName !== PROBE) onChange(record);
  }
  const observer = new MutationObserver(handle);
  observer.observe(container, { subtree: true, childList: true, attributes: true, characterData: true });
  return {
    catchUp: () => handle(observer.takeRecords()),
    skip: () => observer.takeRecords(),
    stop: () => observer.disconnect(),
  };
}

/** Whether a change can alter which elements are items, or has touched our marks on them. */
export function changesStructure(
  { target, type }: MutationRecord,
  isHolder: (node: Node | null) => boolean,
): boolean {
  // A paragraph may be an editor's debris or hold several pictures, so what is in it matters too.
  return (
    isHolder(target) || (isHolder(target.parentNode) && (type === 'attributes' || target.nodeName === 'P'))
  );
}
