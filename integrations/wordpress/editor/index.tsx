// Nothing here touches a block's saved markup, so a post stays valid without the plugin.
import { CanvasBlock } from './block.js';
import { Panel } from './panel.js';
import { keepSettingsOnReplacing } from './replacing.js';
import { PARENTS, Signpost } from './signpost.js';
import { blocks, withBothCopies } from './stored.js';
import { useTarget } from './target.js';
import { Toolbar } from './toolbar.js';

const { InspectorControls } = wp.blockEditor;
const { PanelBody } = wp.components;
const { createHigherOrderComponent } = wp.compose;
const { Fragment } = wp.element;
const { addFilter } = wp.hooks;

/** WordPress also passes each older form of a block through here, so the settings survive its migrations. */
function withAttributes(type: wp.BlockType, name: string): wp.BlockType {
  if (!blocks.includes(name)) return type;
  const object = { type: 'object' };
  return { ...type, attributes: { metadata: object, ...type.attributes, freighter: object } };
}

const whenParsed = (attributes: wp.Attributes, { name }: wp.BlockType): wp.Attributes =>
  blocks.includes(name) ? withBothCopies(attributes) : attributes;

function Controls(props: wp.BlockProps): JSX.Element {
  const { name, clientId } = props;
  const target = useTarget(clientId);
  return (
    <Fragment>
      {target && <Toolbar target={target} selected={clientId} />}
      {blocks.includes(name) && (
        <InspectorControls>
          <PanelBody title={wp.i18n.__('Carousel', 'freighter')} initialOpen>
            <Panel clientId={clientId} />
          </PanelBody>
        </InspectorControls>
      )}
      {PARENTS.has(name) && <Signpost {...props} />}
    </Fragment>
  );
}

const withControls = createHigherOrderComponent(
  (BlockEdit) => (props) => (
    <Fragment>
      {props.isSelected && <Controls {...props} />}
      <BlockEdit {...props} />
    </Fragment>
  ),
  'withFreighterControls',
);

const withCanvasLook = createHigherOrderComponent(
  (Block) => (props) =>
    blocks.includes(props.name) ? <CanvasBlock Block={Block} props={props} /> : <Block {...props} />,
  'withFreighterCanvasLook',
);

addFilter('blocks.registerBlockType', 'freighter/attributes', withAttributes);
addFilter('blocks.getBlockAttributes', 'freighter/copies', whenParsed);
addFilter('editor.BlockEdit', 'freighter/controls', withControls);
addFilter('editor.BlockListBlock', 'freighter/canvas', withCanvasLook);
keepSettingsOnReplacing();
