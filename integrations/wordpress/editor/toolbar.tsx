// The switch, the preview and the settings in the block's toolbar, which is in sight whatever the sidebar shows.
import { type Editing, switched, useEditing } from './editing.js';
import { Panel } from './panel.js';
import { setPreviewed, usePreviewed } from './preview.js';
import { isInPattern } from './target.js';

const { BlockControls } = wp.blockEditor;
const { Dropdown, ToolbarButton } = wp.components;
const { Fragment } = wp.element;

const icon = (path: string): JSX.Element => (
  <svg viewBox="0 0 24 24" width={24} height={24} aria-hidden>
    <path d={path} />
  </svg>
);

const PLAY = icon('M8 5.5v13L18.5 12z');
const SLIDERS = icon('M4 7h9V5h2v2h5v1.5h-5v2h-2v-2H4zM4 15.5h5v-2h2v2h9V17h-9v2H9v-2H4z');

function PreviewButton({ clientId }: { clientId: string }): JSX.Element {
  const isPreviewed = usePreviewed(clientId) !== undefined;
  return (
    <ToolbarButton
      icon={PLAY}
      label={wp.i18n.__('Preview the carousel', 'freighter')}
      isPressed={isPreviewed}
      onClick={() => setPreviewed(clientId, !isPreviewed)}
    />
  );
}

/** The settings open where the sidebar is. Under their button they would hide the carousel that they change. */
function SettingsButton({ clientId }: { clientId: string }): JSX.Element {
  const anchor = document.querySelector('.interface-interface-skeleton__header') ?? undefined;
  return (
    <Dropdown
      contentClassName="freighter-popover"
      popoverProps={{ anchor, placement: 'bottom-end', offset: 0 }}
      renderToggle={({ isOpen, onToggle }) => (
        <ToolbarButton
          icon={SLIDERS}
          label={wp.i18n.__('Carousel settings', 'freighter')}
          aria-expanded={isOpen}
          onClick={onToggle}
        />
      )}
      renderContent={() => <Panel clientId={clientId} />}
    />
  );
}

function OwnButtons({ clientId, settings, change }: Editing): JSX.Element {
  const isOn = settings.on === true;
  return (
    <Fragment>
      <ToolbarButton isPressed={isOn} onClick={() => change(switched(!isOn, settings))}>
        {wp.i18n.__('Carousel', 'freighter')}
      </ToolbarButton>
      {isOn && <PreviewButton clientId={clientId} />}
      {isOn && <SettingsButton clientId={clientId} />}
    </Fragment>
  );
}

/** An item's toolbar is long already. Its button switches the carousel on, and goes to the carousel's own. */
function ItemButtons({ clientId, settings, change }: Editing): JSX.Element {
  const isPreviewed = usePreviewed(clientId) !== undefined;

  function go(): void {
    if (!settings.on) change(switched(true, settings));
    wp.data.dispatch('core/block-editor').selectBlock(clientId);
  }

  return (
    <Fragment>
      <ToolbarButton className={settings.on ? 'is-pressed' : ''} onClick={go}>
        {wp.i18n.__('Carousel', 'freighter')}
      </ToolbarButton>
      {isPreviewed && <PreviewButton clientId={clientId} />}
    </Fragment>
  );
}

export function Toolbar({ target, selected }: { target: string; selected: string }): JSX.Element {
  const editing = useEditing(target);
  const isElsewhere = target !== selected && !isInPattern(wp.data.select('core/block-editor'), target);
  return (
    // Of the toolbar's groups, a pattern shows only this one.
    <BlockControls group="other">
      {/* One element, or a button that comes later would land after the block's own. */}
      <div className="freighter-toolbar">
        {isElsewhere ? <ItemButtons {...editing} /> : <OwnButtons {...editing} />}
      </div>
    </BlockControls>
  );
}
