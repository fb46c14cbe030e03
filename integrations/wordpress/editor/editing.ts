// One block's settings, and the ways to change them.
import type { Design, Settings } from '../schema.js';
import { DEFAULTS, KEYS, type Reading, designs, readStored, storing, toStored } from './stored.js';

export interface Editing {
  clientId: string;
  state: Reading['state'];
  settings: Settings;
  change: (changes: Settings) => void;
}

/** Every setting as a design has it. The colours are the site's, so they stay. */
export function settingsOf(design: Design, { arrowsColor, arrowsBackground, dotsColor }: Settings): Settings {
  return { ...DEFAULTS, ...designs[design], arrowsColor, arrowsBackground, dotsColor, on: true };
}

export const areSame = (one: Settings, other: Settings): boolean =>
  KEYS.every((key) => one[key] === other[key]);

/** A block that is new to it starts as a row. Switched off again with nothing changed, it is as it was. */
export function switched(isOn: boolean, settings: Settings): Settings {
  const row = settingsOf('row', {});
  if (isOn) return areSame(settings, DEFAULTS) ? row : { on: true };
  return areSame(settings, row) ? DEFAULTS : { on: false };
}

export function useEditing(clientId: string): Editing {
  const attributes = wp.data.useSelect(
    (select) => select('core/block-editor').getBlockAttributes(clientId),
    [clientId],
  );
  const { updateBlockAttributes } = wp.data.useDispatch('core/block-editor');
  const reading = readStored(attributes?.freighter);
  const settings = reading.state === 'readable' ? reading.settings : DEFAULTS;
  return {
    clientId,
    state: reading.state,
    settings,
    change: (changes) =>
      updateBlockAttributes(clientId, storing(toStored({ ...settings, ...changes }), attributes ?? {})),
  };
}
