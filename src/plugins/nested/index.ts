import type { Plugin } from '../../runtime/plugin.js';
import { makingWay } from './make-way.js';
import { sizesOnItems } from './sizes-on-items.js';

export const nested: Plugin = { name: 'nested', layouts: [sizesOnItems], features: [makingWay] };
