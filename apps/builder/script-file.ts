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

const ON_OWN_COMPUTER = /^(file:|[a-z]:[\\/]|~\/|\/Users\/)/i;
const STARTS_WITH_HOST = /^([a-z\d-]+\.)+[a-z]{2,}\//i;

/** Throws a message for an address that no visitor could load. */
function tidyAddress(text: string): string {
  const address = text.trim();
  if (ON_OWN_COMPUTER.test(address))
    throw Error(
      'That is a place on your computer. Upload the file to your site, and give its address there.',
    );
  return STARTS_WITH_HOST.test(address) ? `https://${address}` : address;
}

export const fullScriptLink = (): HTMLAnchorElement => byId('full-script', HTMLAnchorElement);

/** The address is never taken from a link, which could otherwise slip its own script into someone's code. */
export function createScriptFile(onChange: () => void): ScriptFile {
  const wantsLite = byId('wants-lite', HTMLInputElement);
  const liteLink = byId('lite-script', HTMLAnchorElement);
  let typed = '';

  const field = createTextField({
    name: 'address',
    title: 'Address of the uploaded file',
    hint: 'Start it with / or https://. Left empty, it works only for pages in the same folder as the file.',
    placeholder: '/files/freighter.min.js',
    accept(text) {
      const address = tidyAddress(text);
      if (address === typed) return;
      typed = address;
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
