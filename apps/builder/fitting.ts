// What a design needs changed to suit a block of the person's own.
import type { Values } from './options.js';
import { PRESETS, type PresetKey } from './presets.js';
import { SCENES } from './samples.js';

/** The values to lay over a design's. `isPageSized` when the block is a grid that keeps the page's look. */
export function valuesToFit(preset: PresetKey, values: Values, isPageSized: boolean): Values {
  const design = PRESETS[preset];
  const fitting: Values = {};
  // A preset's height suits its sample. The cards of another block would spill out of it.
  if (values['item-height'] && values['item-height'] === design.values['item-height'])
    fitting['item-height'] = '';
  // Their photos come in any shape, and one upright photo would leave a gap under all the others.
  const hasFixedHeight = values['item-height'] && !('item-height' in fitting);
  if (design.sample === SCENES && !hasFixedHeight && !values['adaptive-height'])
    fitting['adaptive-height'] = 'true';
  if (!isPageSized) return fitting;
  // Only `page` finds the grid inside a block, and keeps its look.
  if (values.resize !== 'page') fitting.resize = 'page';
  // The page's own columns must not take the place of a hero's or a gallery's one slide.
  if (design.isOneAtATime && !values['num-items-visible']) fitting['num-items-visible'] = '1';
  return fitting;
}
