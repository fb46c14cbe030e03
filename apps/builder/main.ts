// Holds the settings, and keeps the controls, the preview, the code and the address in step with them.
import { element } from '../demo/scripts/element.js';
import { selectorOf } from './block.js';
import { createTextField } from './field.js';
import { fragmentOf, settingsIn } from './link.js';
import { recall, remember } from './memory.js';
import { createOptionFields } from './option-fields.js';
import { byId, messageOf, part, radioGroup } from './page.js';
import { rulesIn, withBlockText } from './pasted-rule.js';
import { PRESETS, PRESET_KEYS, type PresetKey } from './presets.js';
import { type Preview, createPreview } from './preview.js';
import { showResult } from './result.js';
import { remarksOn } from './rule-remarks.js';
import { SCREENS, SCREEN_WIDTHS, type Screen } from './screens.js';
import { createScriptFile, fullScriptLink } from './script-file.js';
import {
  FORMS,
  type Settings,
  defaultSettings,
  formOf,
  hasOwnBlock,
  settingsOf,
  valuesInUse,
  withDesign,
  withValue,
} from './settings.js';
import { offerFinder, offerKeepsakes } from './takeaways.js';

const presets = radioGroup('presets', PRESET_KEYS);
const screens = radioGroup('screens', SCREENS);
const forms = radioGroup('forms', FORMS);
const undoButton = byId('undo', HTMLButtonElement);

let settings = defaultSettings();
/** What Undo goes back to, oldest first. */
const earlier: Settings[] = [];
/** The settings from before the present edit of a box, so that each key pressed there starts from those. */
let beforeEdit = settings;
/** Until its frame has loaded, there is none. */
let preview: Preview | undefined;

const scriptFile = createScriptFile(showCode);

const optionFields = createOptionFields({
  change: (name, value) => change(withValue(settings, name, value)),
  edit: previewOn,
  checkpoint,
});

const blockField = createTextField({
  name: 'block',
  title: 'Your block',
  hint: 'Paste the rule that the finder gives you. If you know a class that the block has, type that.',
  placeholder: '#news .row',
  accept(text) {
    const before = settings;
    const isFirstBlock = Boolean(text.trim()) && !hasOwnBlock(beforeEdit);
    change({ ...withBlockText(beforeEdit, text), form: isFirstBlock ? 'rule' : formOf(beforeEdit) });
    if (settings !== before) optionFields.open(valuesInUse(settings));
  },
  remarkOn: (text) => remarksOn(rulesIn(text)).join(' '),
  checkpoint,
});

function previewOn(screen: Screen): void {
  screens.choose(screen);
  preview?.setWidth(SCREEN_WIDTHS[screen]);
}

function showCode(): void {
  forms.choose(formOf(settings));
  scriptFile.offerFor(settings);
  showResult(settings, scriptFile.address());
}

function showUndo(): void {
  // Not `disabled`, which would drop the focus after the last press.
  undoButton.setAttribute('aria-disabled', String(!earlier.some(differsFromNow)));
}

const differsFromNow = (other: Settings): boolean => fragmentOf(other) !== fragmentOf(settings);

function save(): void {
  part('damaged').textContent = '';
  history.replaceState(null, '', fragmentOf(settings));
  remember('sessionStorage', settings.preset, fragmentOf(settings));
}

/** Begins one step for Undo. Gives the function that takes the step back at once. */
function checkpoint(): () => void {
  const before = settings;
  beforeEdit = before;
  earlier.push(before);
  return () => change(before);
}

function change(changed: Settings): void {
  // Leaving a box reports its text again. Redrawing then would pull the Copy button from under the pointer.
  if (!differsFromNow(changed)) return;
  settings = changed;
  optionFields.refresh(valuesInUse(settings));
  preview?.show(settings);
  showCode();
  showUndo();
  save();
}

/** Shows other settings afresh, whatever was being typed. */
function open(opened: Settings): void {
  settings = opened;
  presets.choose(settings.preset);
  optionFields.open(valuesInUse(settings));
  blockField.show(hasOwnBlock(settings) ? selectorOf(settings.block) : '');
  preview?.show(settings);
  showCode();
  showUndo();
}

function replaceWith(replacement: Settings): void {
  remember('sessionStorage', settings.preset, fragmentOf(settings));
  checkpoint();
  open(replacement);
  save();
}

function undo(): void {
  const index = earlier.findLastIndex(differsFromNow);
  const [restored] = index < 0 ? [] : earlier.splice(index);
  if (!restored) return;
  open(restored);
  save();
}

/** A preset as the person last left it in this tab. */
function draftOf(preset: PresetKey): Settings {
  try {
    const draft = settingsIn(recall('sessionStorage', preset));
    return draft.preset === preset ? draft : settingsOf(preset);
  } catch {
    return settingsOf(preset);
  }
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

presets.onChange(() => replaceWith(withDesign(settings, draftOf(presets.chosen()))));
part('reset').addEventListener('click', () => replaceWith(withDesign(settings, settingsOf(settings.preset))));
undoButton.addEventListener('click', undo);
forms.onChange(() => {
  settings = { ...settings, form: forms.chosen() };
  showCode();
  save();
});
screens.onChange(() => previewOn(screens.chosen()));
addEventListener('hashchange', () => {
  checkpoint();
  open(linkedSettings());
});

screens.choose(matchMedia('(width < 600px)').matches ? 'phone' : 'desktop');
open(linkedSettings());

void createPreview(fullScriptLink().href).then((ready) => {
  preview = ready;
  previewOn(screens.chosen());
  preview.show(settings);
});
