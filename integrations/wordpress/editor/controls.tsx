// One control for each kind of field.
import type { ChoiceField, ColorField, KeyOf, NumberField, SwitchField } from '../schema.js';
import type { Editing } from './editing.js';
import { fields, fits, texts } from './stored.js';

const { BaseControl, ColorPalette, SelectControl, TextControl, ToggleControl } = wp.components;
const { Fragment, useState } = wp.element;

/** Opts in to the components' present look. WordPress logs a deprecation for the older one. */
const NO_MARGIN = { __nextHasNoMarginBottom: true };
const FULL_SIZE = { ...NO_MARGIN, __next40pxDefaultSize: true };

type Control<Name> = Editing & { name: Name };

export function Switch({ name, settings, change }: Control<KeyOf<SwitchField>>): JSX.Element {
  return (
    <ToggleControl
      {...NO_MARGIN}
      {...texts[name]}
      checked={settings[name] === true}
      onChange={(isOn) => change({ [name]: isOn })}
    />
  );
}

export function Choice({ name, settings, change }: Control<KeyOf<ChoiceField>>): JSX.Element {
  const { label, choices = {} } = texts[name];
  return (
    <SelectControl
      {...FULL_SIZE}
      label={label}
      options={Object.entries(choices).map(([value, label]) => ({ value, label }))}
      value={settings[name]}
      onChange={(value) => change({ [name]: value })}
    />
  );
}

export function Color({ name, settings, change }: Control<KeyOf<ColorField>>): JSX.Element {
  const palette = wp.data.useSelect((select) => select('core/block-editor').getSettings().colors, []) ?? [];
  return (
    <fieldset>
      <legend>
        <BaseControl.VisualLabel>{texts[name].label}</BaseControl.VisualLabel>
      </legend>
      <ColorPalette
        colors={palette.filter(({ color }) => fits(fields[name], color))}
        value={settings[name]}
        enableAlpha
        __experimentalIsRenderedInSidebar
        onChange={(color) => change({ [name]: fits(fields[name], color) ? color : undefined })}
      />
    </fieldset>
  );
}

interface Draft {
  text: string;
  before: number | undefined;
}

/** 1,5 is one and a half, but 1,500 could be either. */
const numberIn = (text: string): number | undefined =>
  text.trim() === '' ? undefined : Number(text.trim().replace(/,(?=\d{0,2}$)/, '.'));

/**
 * Shows what is being typed. While that is not allowed, the value from before the typing is stored.
 * It is a box for text, since a browser's number box turns 2,5 into 25.
 */
export function NumberBox({ name, settings, change }: Control<KeyOf<NumberField>>): JSX.Element {
  const field = fields[name];
  const [draft, setDraft] = useState<Draft | undefined>(undefined);
  const isAllowed = (text: string): boolean => numberIn(text) === undefined || fits(field, numberIn(text));
  const isRefused = draft !== undefined && !isAllowed(draft.text);

  function type(text: string): void {
    const before = draft ? draft.before : settings[name];
    setDraft({ text, before });
    change({ [name]: isAllowed(text) ? numberIn(text) : before });
  }

  return (
    <Fragment>
      <TextControl
        {...FULL_SIZE}
        label={texts[name].label}
        inputMode="decimal"
        autoComplete="off"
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
