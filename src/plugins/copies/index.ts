import type { Layout } from '../../runtime/layout.js';
import type { Plugin } from '../../runtime/plugin.js';
import { ItemCopier } from './copier.js';

const layout: Layout = {
  name: 'copies',
  precedence: 'last',
  isUsed: ({ wrappingMethod }) => wrappingMethod !== 'none',
  refineShape: (shape) => ({ ...shape, createCopier: () => new ItemCopier() }),
};

export const copies: Plugin = { name: 'copies', layouts: [layout] };
