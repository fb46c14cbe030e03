// Which of Freighter's two files the person takes, and where on their site they put it.
import { createTextField } from './field.js';
import { isLiteEnough } from './lite.js';
import { carouselsOf } from './markup.js';
import { byId, part } from './page.js';
import type { Settings } from './settings.js';

export interface ScriptFile {
  /** Offers the lite file only if it is enough for these settings. */
  offerFor(settings: Settings): void;
  /** For the script tag. */
  address(): string;
}

const FILE_NAME = /freighter(\.lite)?\.min\.js/;

export const fullScriptLink = (): HTMLAnchorElement => byId('full-script', HTMLAnchorElement);

/** The address is never taken from a link, which could otherwise slip its own script into someone's code. */
export function createScriptFile(onChange: () => void): ScriptFile {
  const wantsLite = byId('wants-lite', HTMLInputElement);
  const liteLink = byId('lite-script', HTMLAnchorElement);
  let typed = '';

  const field = createTextField({
    name: 'address',
    title: 'Address of the uploaded file',
    hint: 'Leave it empty if the file is in the same folder as your page.',
    placeholder: '/files/freighter.min.js',
    accept(text) {
      if (text.trim() === typed) return;
      typed = text.trim();
      onChange();
    },
  });
  part('lite-offer').after(field.element);
  wantsLite.addEventListener('change', onChange);

  return {
    offerFor(settings) {
      const isEnough = carouselsOf(settings, 'attributes').every(({ values }) => isLiteEnough(values));
      const isLite = isEnough && wantsLite.checked;
      part('lite-offer').hidden = !isEnough;
      liteLink.hidden = !isLite;
      fullScriptLink().hidden = isLite;
    },
    address() {
      const { download } = liteLink.hidden ? fullScriptLink() : liteLink;
      if (!typed || typed.endsWith('/')) return typed + download;
      return typed.replace(FILE_NAME, download);
    },
  };
}
