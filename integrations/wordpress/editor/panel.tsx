import { type Editing, NumberBox, Switch } from './controls.js';
import { type Settings, readStored, toStored } from './stored.js';

const { InspectorControls } = wp.blockEditor;
const { Notice, PanelBody } = wp.components;
const { Fragment } = wp.element;

const PROBLEMS = {
  damaged: wp.i18n.__(
    'These carousel settings are damaged, so visitors see the plain block. Switch the carousel on to start again.',
    'freighter',
  ),
  newer: wp.i18n.__(
    'These carousel settings need a newer Freighter, so visitors see the plain block. Update the plugin, or switch the carousel on to start again.',
    'freighter',
  ),
};

function ItemsInView(editing: Editing): JSX.Element {
  const hasWiderScreens = !editing.settings.phonesOnly;
  return (
    <fieldset className="freighter-panel__counts">
      <legend>{wp.i18n.__('Items in view', 'freighter')}</legend>
      <div>
        <NumberBox name="phone" {...editing} />
        {hasWiderScreens && <NumberBox name="tablet" {...editing} />}
        {hasWiderScreens && <NumberBox name="desktop" {...editing} />}
      </div>
      <p className="freighter-panel__help">
        {wp.i18n.__(
          'Auto shows as many as the block has in a row. If they all fit, nothing moves.',
          'freighter',
        )}
      </p>
    </fieldset>
  );
}

function Options(editing: Editing): JSX.Element {
  return (
    <Fragment>
      <Switch name="loop" {...editing} />
      <Switch name="autoplay" {...editing} />
      {editing.settings.autoplay && <NumberBox name="seconds" {...editing} />}
      <Switch name="arrows" {...editing} />
      <Switch name="dots" {...editing} />
      <ItemsInView {...editing} />
      <Switch name="phonesOnly" {...editing} />
      <Switch name="lightbox" {...editing} />
    </Fragment>
  );
}

export function Panel({ attributes, setAttributes }: wp.BlockProps): JSX.Element {
  const reading = readStored(attributes.freighter);
  const settings: Settings = reading.state === 'readable' ? reading.settings : {};
  const editing: Editing = {
    settings,
    change: (changes) => setAttributes({ freighter: toStored({ ...settings, ...changes }) }),
  };
  return (
    <InspectorControls>
      <PanelBody title={wp.i18n.__('Carousel', 'freighter')} initialOpen className="freighter-panel">
        {reading.state !== 'readable' && (
          <Notice status="warning" isDismissible={false}>
            {PROBLEMS[reading.state]}
          </Notice>
        )}
        <Switch name="on" {...editing} />
        {settings.on && <Options {...editing} />}
      </PanelBody>
    </InspectorControls>
  );
}
