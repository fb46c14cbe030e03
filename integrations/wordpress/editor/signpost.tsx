const { InspectorControls } = wp.blockEditor;
const { Button, PanelBody } = wp.components;
const { Fragment } = wp.element;

/** Blocks that a click selects in place of the one with the panel. A new gallery even starts on its first image. */
export const PARENTS = new Map([
  ['core/image', 'core/gallery'],
  ['core/column', 'core/columns'],
  ['core/post-template', 'core/query'],
]);

/** Leads from such a block to its parent's panel. */
export function Signpost({ name, clientId }: wp.BlockProps): JSX.Element {
  const { getBlockName, getBlockRootClientId } = wp.data.select('core/block-editor');
  const parentId = getBlockRootClientId(clientId);
  const parentName = getBlockName(parentId);
  if (!parentName || parentName !== PARENTS.get(name)) return <Fragment />;
  return (
    <InspectorControls>
      <PanelBody title={wp.i18n.__('Carousel', 'freighter')} initialOpen className="freighter-signpost">
        <Button
          variant="secondary"
          __next40pxDefaultSize
          onClick={() => wp.data.dispatch('core/block-editor').selectBlock(parentId)}
        >
          {wp.i18n.sprintf(
            /* translators: %s: a block's title, such as Gallery. */
            wp.i18n.__('Go to the %s block', 'freighter'),
            wp.blocks.getBlockType(parentName).title,
          )}
        </Button>
      </PanelBody>
    </InspectorControls>
  );
}
