import type { Layout } from '../../runtime/layout.js';
import type { Plugin } from '../../runtime/plugin.js';
import { ItemCopier } from './copier.js';
import page from './copies.css';

const layout: Layout = {
  name: 'copies',
  precedence: 'last',
  styles: { page },
  isUsed: ({ wrappingMethod }) => wrappingMethod !== 'none',
  refineShape: (shape) => ({ ...shape, createCopier: () => new ItemCopier() }),
};

export const copies: Plugin = { name: 'copies', layouts: [layout] };
