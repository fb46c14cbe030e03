// Holds the settings, and keeps the controls, the preview, the code and the address in step with them.
import { element } from '../demo/scripts/element.js';
import { selectorOf, tidyBlock } from './block.js';
import { createTextField } from './field.js';
import { fragmentOf, settingsIn } from './link.js';
import { FORMS } from './markup.js';
import { createOptionFields } from './option-fields.js';
import { messageOf, part, radioGroup } from './page.js';
import { PRESETS, PRESET_KEYS, type PresetKey } from './presets.js';
import { type Preview, createPreview } from './preview.js';
import { showResult } from './result.js';
import { SCREENS, SCREEN_WIDTHS, type Screen } from './screens.js';
import { createScriptFile, fullScriptLink } from './script-file.js';
import { type Settings, defaultSettings, settingsOf, withValue } from './settings.js';
import { offerFinder, offerKeepsakes } from './takeaways.js';

const presets = radioGroup('presets', PRESET_KEYS);
const screens = radioGroup('screens', SCREENS);
const forms = radioGroup('forms', FORMS);

let settings = defaultSettings();
/** Until its frame has loaded, there is none. */
let preview: Preview | undefined;

const scriptFile = createScriptFile(showCode);

const optionFields = createOptionFields({
  change: (name, value) => change(withValue(settings, name, value)),
  edit: previewOn,
});

const blockField = createTextField({
  name: 'block',
  title: 'Your block',
  hint: 'Paste what the finder gives you. If you know a class that the block has, type that.',
  placeholder: '#news .row',
  accept: (text) => change({ ...settings, block: text.trim() ? tidyBlock(text) : settings.preset }),
});

function previewOn(screen: Screen): void {
  screens.choose(screen);
  preview?.setWidth(SCREEN_WIDTHS[screen]);
}

function showCode(): void {
  scriptFile.offerFor(settings);
  showResult(settings, forms.chosen(), scriptFile.address());
}

function saveInAddress(): void {
  part('damaged').textContent = '';
  history.replaceState(null, '', fragmentOf(settings));
}

function change(changed: Settings): void {
  // Leaving a box reports its text again. Redrawing then would pull the Copy button from under the pointer.
  if (fragmentOf(changed) === fragmentOf(settings)) return;
  settings = changed;
  optionFields.refresh(settings.values);
  preview?.show(settings);
  showCode();
  saveInAddress();
}

const hasOwnBlock = (): boolean => settings.block !== settings.preset;

function open(opened: Settings): void {
  settings = opened;
  presets.choose(settings.preset);
  optionFields.open(settings.values);
  blockField.show(hasOwnBlock() ? selectorOf(settings.block) : '');
  preview?.show(settings);
  showCode();
}

/** A block that is already on a page is best reached by a rule, and a new one is best pasted whole. */
function openWithLikeliestForm(opened: Settings): void {
  forms.choose(PRESETS[opened.preset].isStandIn || opened.block !== opened.preset ? 'rule' : 'attributes');
  open(opened);
}

function chosenPreset(): Settings {
  const fresh = settingsOf(presets.chosen());
  return hasOwnBlock() ? { ...fresh, block: settings.block } : fresh;
}

function linkedSettings(): Settings {
  part('damaged').textContent = '';
  try {
    return settingsIn(location.hash);
  } catch (error) {
    part('damaged').textContent =
      `This link is damaged, so the builder has opened with its defaults. ${messageOf(error)}`;
    return defaultSettings();
  }
}

const presetChoice = (value: PresetKey): HTMLElement =>
  element(
    'label',
    {},
    element('input', { type: 'radio', name: 'preset', value }),
    element('img', { src: SAMPLE_PICTURES[PRESETS[value].cover] ?? '', alt: '' }),
    PRESETS[value].title,
  );

part('presets').append(...PRESET_KEYS.map(presetChoice));
part('options').append(optionFields.element);
part('which-block').append(blockField.element);
offerFinder();
offerKeepsakes(() => settings);

presets.onChange(() => {
  openWithLikeliestForm(chosenPreset());
  saveInAddress();
});
part('reset').addEventListener('click', () => {
  open(chosenPreset());
  saveInAddress();
});
forms.onChange(showCode);
screens.onChange(() => previewOn(screens.chosen()));
addEventListener('hashchange', () => openWithLikeliestForm(linkedSettings()));

screens.choose(matchMedia('(width < 600px)').matches ? 'phone' : 'desktop');
openWithLikeliestForm(linkedSettings());

void createPreview(fullScriptLink().href).then((ready) => {
  preview = ready;
  previewOn(screens.chosen());
  preview.show(settings);
});
