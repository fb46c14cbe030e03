// Nothing here touches a block's saved markup, so a post stays valid without the plugin.
import { Panel } from './panel.js';
import { PARENTS, Signpost } from './signpost.js';
import { blocks, isCarousel } from './stored.js';

const { createHigherOrderComponent } = wp.compose;
const { Fragment } = wp.element;
const { addFilter } = wp.hooks;

/** WordPress also passes each older form of a block through here, so the settings survive its migrations. */
function withAttribute(type: wp.BlockType, name: string): wp.BlockType {
  if (!blocks.includes(name)) return type;
  return { ...type, attributes: { ...type.attributes, freighter: { type: 'object' } } };
}

const withPanel = createHigherOrderComponent(
  (BlockEdit) => (props) => (
    <Fragment>
      {props.isSelected && blocks.includes(props.name) && <Panel {...props} />}
      {props.isSelected && PARENTS.has(props.name) && <Signpost {...props} />}
      <BlockEdit {...props} />
    </Fragment>
  ),
  'withFreighterPanel',
);

const withMark = createHigherOrderComponent(
  (Block) => (props) => {
    if (!blocks.includes(props.name) || !isCarousel(props.attributes.freighter)) return <Block {...props} />;
    const wrapperProps = {
      ...props.wrapperProps,
      'data-freighter-mark': wp.i18n.__('Carousel', 'freighter'),
    };
    return <Block {...props} wrapperProps={wrapperProps} />;
  },
  'withFreighterMark',
);

addFilter('blocks.registerBlockType', 'freighter/attribute', withAttribute);
addFilter('editor.BlockEdit', 'freighter/panel', withPanel);
addFilter('editor.BlockListBlock', 'freighter/mark', withMark);
