// The settings, as they stand in the sidebar and under the toolbar's button.
import { isOffered } from './attributes.js';
import { Choice, Color, NumberBox, Switch } from './controls.js';
import { Designs } from './designs.js';
import { type Editing, switched, useEditing } from './editing.js';
import { Hint } from './hints.js';

const { BaseControl, Notice, PanelBody } = wp.components;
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
      <legend>
        <BaseControl.VisualLabel>{wp.i18n.__('Items in view', 'freighter')}</BaseControl.VisualLabel>
      </legend>
      <div>
        <NumberBox name="phone" {...editing} />
        {hasWiderScreens && <NumberBox name="tablet" {...editing} />}
        {hasWiderScreens && <NumberBox name="desktop" {...editing} />}
      </div>
      <p className="freighter-panel__help">
        {wp.i18n.__(
          'Auto is the block’s own row. 1.2 shows a slice of the next item. To preview a phone, use the View menu at the top.',
          'freighter',
        )}
      </p>
    </fieldset>
  );
}

function Folded({ title, children }: { title: string; children: unknown }): JSX.Element {
  return (
    <PanelBody title={title} initialOpen={false}>
      <div className="freighter-panel__stack">{children}</div>
    </PanelBody>
  );
}

function Options(editing: Editing): JSX.Element {
  const { settings } = editing;
  return (
    <Fragment>
      <Hint {...editing} />
      <Designs {...editing} />
      <ItemsInView {...editing} />
      <Switch name="loop" {...editing} />
      <Switch name="autoplay" {...editing} />
      {isOffered('seconds', settings) && <NumberBox name="seconds" {...editing} />}
      <Switch name="arrows" {...editing} />
      <Switch name="dots" {...editing} />
      <Switch name="phonesOnly" {...editing} />
      <Switch name="lightbox" {...editing} />
      <div className="freighter-panel__folds">
        <Folded title={wp.i18n.__('Movement and spacing', 'freighter')}>
          <Choice name="movement" {...editing} />
          <Choice name="entrance" {...editing} />
          <Switch name="bleed" {...editing} />
          <NumberBox name="gap" {...editing} />
        </Folded>
        <Folded title={wp.i18n.__('Looks and colors', 'freighter')}>
          {(['arrowsLook', 'arrowsPlace', 'dotsLook', 'dotsPlace'] as const).map(
            (name) => isOffered(name, settings) && <Choice key={name} name={name} {...editing} />,
          )}
          {(['arrowsColor', 'arrowsBackground', 'dotsColor'] as const).map(
            (name) => isOffered(name, settings) && <Color key={name} name={name} {...editing} />,
          )}
        </Folded>
      </div>
    </Fragment>
  );
}

export function Panel({ clientId }: { clientId: string }): JSX.Element {
  const editing = useEditing(clientId);
  const { state, settings, change } = editing;
  return (
    <div className="freighter-panel freighter-panel__stack">
      {state !== 'readable' && (
        <Notice status="warning" isDismissible={false}>
          {PROBLEMS[state]}
        </Notice>
      )}
      <Switch name="on" {...editing} change={({ on = false }) => change(switched(on, settings))} />
      {settings.on && <Options {...editing} />}
    </div>
  );
}
