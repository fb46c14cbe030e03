import { LIVE } from '../../render/attributes.js';
import type { Feature } from '../../runtime/feature.js';
import { isInstalled } from '../../runtime/installed.js';
import { askFor } from '../shared/ask-for.js';

export const askForNested: Feature = {
  name: 'nesting',
  isUsed: () => !isInstalled('nested'),
  start: ({ container }) => ({
    onChange: ({ page }) => page && container.matches(`[${LIVE}] *`) && askFor('nested', container),
  }),
};
