import type { Edition } from '../engine/edition.js';
import { orderStyles } from '../view/sheets.js';

/** What this build is made of. Its entry file says, before anything starts. */
export let edition: Edition;

export function useEdition(chosen: Edition): void {
  edition = chosen;
  // A layout may rearrange the controls, so its styles come last.
  orderStyles([...chosen.features, ...chosen.layouts].flatMap(({ styles }) => styles ?? []));
}
