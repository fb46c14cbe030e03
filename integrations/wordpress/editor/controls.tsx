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

/** Shows what is being typed, and stores it only while it is in range. */
export function NumberBox({ name, settings, change }: Editing & { name: NumberKey }): JSX.Element {
  const field = fields[name];
  const [draft, setDraft] = useState<string | undefined>(undefined);
  const isAllowed = (text = ''): boolean => text === '' || fits(field, Number(text));

  function type(text: string): void {
    setDraft(text);
    if (isAllowed(text)) change({ [name]: text === '' ? undefined : Number(text) });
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
        value={draft ?? String(settings[name] ?? '')}
        aria-invalid={!isAllowed(draft)}
        onChange={type}
        onBlur={() => setDraft(undefined)}
      />
      {!isAllowed(draft) && (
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
