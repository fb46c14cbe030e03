// Which of Freighter's downloads the person takes, and where on their site they put it.
import { differences } from './defaults.js';
import { createTextField } from './field.js';
import { isLiteEnough } from './lite.js';
import { recall, remember } from './memory.js';
import { byId, part, radioGroup } from './page.js';
import {
  DOWNLOADS,
  type Download,
  addressFor,
  doubtAbout,
  downloadAt,
  tidyAddress,
} from './script-address.js';
import { type Settings, valuesInUse } from './settings.js';

export interface ScriptFile {
  /** Offers the lite file only if it is enough for these settings. */
  offerFor(settings: Settings): void;
  /** For the script tag. */
  address(): string;
}

const NEEDS_FULL_FILE = 'The lite file is not enough for this carousel, so upload this one.';

export const fullScriptLink = (): HTMLAnchorElement => byId('single-download', HTMLAnchorElement);

/** The address is never taken from a link, which could otherwise slip its own script into someone's code. */
export function createScriptFile(onChange: () => void): ScriptFile {
  const downloads = radioGroup('downloads', DOWNLOADS);
  let wanted: Download = DOWNLOADS.find((each) => each === recall('localStorage', 'download')) ?? 'folder';
  let typed = recall('localStorage', 'address');

  function change(download: Download, address: string): void {
    if (download === wanted && address === typed) return;
    [wanted, typed] = [download, address];
    remember('localStorage', 'download', download);
    remember('localStorage', 'address', address);
    onChange();
  }

  const field = createTextField({
    name: 'address',
    title: 'Its address on your site',
    hint: 'Leave this empty if you uploaded it to the top folder of your site.',
    placeholder: '',
    accept(text) {
      const address = tidyAddress(text);
      if (address !== typed) change(downloadAt(address) ?? wanted, address);
    },
    checkpoint() {
      const before = [wanted, typed] as const;
      return () => change(...before);
    },
  });
  field.show(typed);
  part('address-notes').before(field.element);
  downloads.onChange(() => change(downloads.chosen(), typed));

  const address = (): string => addressFor(downloads.chosen(), typed);
  return {
    address,
    offerFor(settings) {
      const isEnough = isLiteEnough(differences(valuesInUse(settings)));
      const download = wanted === 'lite' && !isEnough ? 'single' : wanted;
      downloads.choose(download);
      part('lite-offer').hidden = !isEnough;
      for (const each of DOWNLOADS) part(`about-${each}`).hidden = each !== download;
      field.input.placeholder = addressFor(download, '');
      part('address-notes').textContent =
        download === wanted ? doubtAbout(download, address()) : NEEDS_FULL_FILE;
    },
  };
}
