import type { Plugin } from '../../runtime/plugin.js';
import { conflicts } from '../conflicts/index.js';

// `sizing` does the arithmetic for any count. A fraction adds only combinations that have no meaning.
export const fractions: Plugin = { name: 'fractions', needs: [conflicts] };
