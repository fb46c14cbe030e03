// Says why a block will not do what its settings seem to ask.
import { useItemCount } from './canvas.js';
import type { Editing } from './editing.js';
import { isCarousel } from './stored.js';

const { Notice } = wp.components;
const { Fragment } = wp.element;

const descendants = ({ innerBlocks }: wp.Block): wp.Block[] =>
  innerBlocks.flatMap((inner) => [inner, ...descendants(inner)]);

/** How many items a block puts in a row on a wide screen, as far as its settings tell. */
function ownRowLength(block: wp.Block): number {
  const { columns = 3, postLayout, layout, displayLayout } = block.attributes;
  if (block.name === 'core/columns') return Infinity;
  if (block.name === 'core/gallery') return columns;
  if (postLayout === 'grid') return columns;
  if (displayLayout?.type === 'flex') return displayLayout.columns ?? 1;
  if (layout?.type === 'grid') return layout.columnCount ?? 1;
  if (layout?.flexWrap === 'nowrap' && layout.orientation !== 'vertical') return Infinity;
  const template = descendants(block).find(({ name }) => name === 'core/post-template');
  return block.name === 'core/query' && template ? ownRowLength(template) : 1;
}

function hintFor(block: wp.Block, count: number, { settings }: Editing): string | undefined {
  if (block.attributes.displayLayout?.type === 'carousel')
    return wp.i18n.__('WooCommerce’s own Carousel layout is on too. Set its Layout to Grid.', 'freighter');
  const postType = wp.data.select('core/editor')?.getCurrentPostType() ?? 'wp_template';
  if (block.name === 'core/query' && block.attributes.query?.inherit && !postType.startsWith('wp_'))
    return wp.i18n.__(
      'Here this Query Loop lists only the page itself. Set its “Query type” to Custom, further down the sidebar.',
      'freighter',
    );
  const [first, ...others] = block.innerBlocks;
  if (first && !others.length && isCarousel(first.attributes.freighter))
    return wp.i18n.__('The block inside this one is a carousel too, and its settings are used.', 'freighter');
  if (settings.bleed && ['fade', 'cards'].includes(settings.movement ?? ''))
    return wp.i18n.__('This movement shows no neighbors, so “Run to the edges” does nothing.', 'freighter');
  // With one child, the items are found inside that child.
  const isWrapper = block.name === 'core/group' && !others.length;
  const mayRest = !isWrapper && !settings.phonesOnly && ['slide', 'fade'].includes(settings.movement ?? '');
  const inView = settings.desktop ?? ownRowLength(block);
  if (!mayRest || !count || count > inView || (settings.loop && settings.desktop)) return undefined;
  const format = block.attributes.query
    ? /* translators: %d: how many items the block has. */
      wp.i18n.__(
        'Every item is in view on a desktop, so nothing moves there. Raise “Items per page”, or make Desktop less than %d.',
        'freighter',
      )
    : /* translators: %d: how many items the block has. */
      wp.i18n.__(
        'Every item is in view on a desktop, so nothing moves there. Add more items, or make Desktop less than %d.',
        'freighter',
      );
  return wp.i18n.sprintf(format, count);
}

export function Hint(editing: Editing): JSX.Element {
  const { clientId } = editing;
  const count = useItemCount(clientId);
  const block = wp.data.useSelect((select) => select('core/block-editor').getBlock(clientId), [clientId]);
  const hint = block && hintFor(block, count, editing);
  if (!hint) return <Fragment />;
  return (
    <Notice status="info" isDismissible={false}>
      {hint}
    </Notice>
  );
}
