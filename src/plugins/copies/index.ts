import type { Layout, Plugin } from '../../runtime/plugin.js';
import { ItemCopier } from './copier.js';
import page from './copies.css';

const layout: Layout = {
  precedence: 'last',
  styles: { page },
  isUsed: ({ wrappingMethod }) => wrappingMethod !== 'none',
  refineShape: (shape) => ({ ...shape, createCopier: () => new ItemCopier() }),
};

export const copies: Plugin = { name: 'copies', layouts: [layout] };
