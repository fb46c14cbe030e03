// Reaches the fixed parts of the builder's page.

/** Throws if the page and the script have drifted apart. */
export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw Error(`The builder's page has no #${id}.`);
}

export const part = (id: string): HTMLElement => byId(id, HTMLElement);

export interface RadioGroup<Value extends string> {
  chosen(): Value;
  choose(value: Value): void;
  onChange(listener: () => void): void;
}

/** The radio buttons in the element with this id, whose values are those given. */
export function radioGroup<Value extends string>(
  id: string,
  values: readonly [Value, ...Value[]],
): RadioGroup<Value> {
  const radioFor = (value: Value): HTMLInputElement | null => part(id).querySelector(`[value="${value}"]`);
  return {
    chosen: () => values.find((value) => radioFor(value)?.checked) ?? values[0],
    choose(value) {
      const radio = radioFor(value);
      if (radio) radio.checked = true;
    },
    onChange: (listener) => part(id).addEventListener('change', listener),
  };
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
