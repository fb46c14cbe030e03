import { type NumberKey, type Settings, type SwitchKey, fields, fits, texts } from './stored.js';

const { TextControl, ToggleControl } = wp.components;
const { Fragment, useState } = wp.element;

export interface Editing {
  settings: Settings;
  change: (changes: Settings) => void;
}

export function Switch({ name, settings, change }: Editing & { name: SwitchKey }): JSX.Element {
  return (
    <ToggleControl
      {...texts[name]}
      checked={settings[name] === true}
      onChange={(isOn) => change({ [name]: isOn })}
    />
  );
}

interface Draft {
  text: string;
  before: number | undefined;
}

/** Shows what is being typed. While that is out of range, the value from before the typing is stored. */
export function NumberBox({ name, settings, change }: Editing & { name: NumberKey }): JSX.Element {
  const field = fields[name];
  const [draft, setDraft] = useState<Draft | undefined>(undefined);
  const isAllowed = (text: string): boolean => text === '' || fits(field, Number(text));
  const isRefused = draft !== undefined && !isAllowed(draft.text);

  function type(text: string): void {
    const before = draft ? draft.before : settings[name];
    const typed = text === '' ? undefined : Number(text);
    setDraft({ text, before });
    change({ [name]: isAllowed(text) ? typed : before });
  }

  return (
    <Fragment>
      <TextControl
        label={texts[name].label}
        type="number"
        min={field.min}
        max={field.max}
        step="any"
        placeholder={String(field.default ?? wp.i18n.__('Auto', 'freighter'))}
        value={draft?.text ?? String(settings[name] ?? '')}
        aria-invalid={isRefused}
        onChange={type}
        onBlur={() => setDraft(undefined)}
      />
      {isRefused && (
        <p className="freighter-panel__error" role="alert">
          {wp.i18n.sprintf(
            /* translators: 1: the smallest number allowed, 2: the largest. */
            wp.i18n.__('Use a number from %1$d to %2$d.', 'freighter'),
            field.min,
            field.max,
          )}
        </p>
      )}
    </Fragment>
  );
}
