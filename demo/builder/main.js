// Holds the settings, and keeps the controls, the preview, the code and the address in step with them.
import { copyButton } from '../scripts/copy-button.js';
import { element } from '../scripts/element.js';
import { tidyBlockClass } from './classes.js';
import { createField, textBox } from './field.js';
import { fragmentOf, settingsIn } from './link.js';
import { createOptionFields } from './option-fields.js';
import { PRESETS, defaultSettings, settingsOf } from './presets.js';
import { setDeviceWidth, showPreview } from './preview.js';
import { showResult } from './result.js';

const byId = (id) => document.getElementById(id);
const chosen = (group) => byId(group).querySelector(':checked').value;
const choose = (group, value) => (byId(group).querySelector(`[value="${value}"]`).checked = true);

let settings;

const optionFields = createOptionFields(byId('fields'), (name, value) =>
  change({ values: { ...settings.values, [name]: value } }),
);

const blockField = createField({
  name: 'block',
  title: 'Class of your block',
  hint: 'If your CMS already gives the block a class, put it here.',
  control: textBox(),
  accept: (text) => change({ block: tidyBlockClass(text) }),
});

function show() {
  optionFields.showPicked(settings.values);
  showPreview(settings);
  showResult(settings, chosen('forms'));
}

function saveInAddress() {
  byId('damaged').textContent = '';
  history.replaceState(null, '', fragmentOf(settings));
}

function change(edits) {
  const before = fragmentOf(settings);
  settings = { ...settings, ...edits };
  // Leaving a box reports its text again. Redrawing then would pull the Copy button from under the pointer.
  if (fragmentOf(settings) === before) return;
  show();
  saveInAddress();
}

function open(opened) {
  settings = opened;
  choose('presets', settings.preset);
  optionFields.showTyped(settings.values);
  blockField.show(settings.block);
  show();
}

function openPreset() {
  open(settingsOf(chosen('presets')));
  saveInAddress();
}

function linkedSettings() {
  byId('damaged').textContent = '';
  try {
    return settingsIn(location.hash);
  } catch ({ message }) {
    byId('damaged').textContent =
      `This link is damaged, so the builder has opened with its defaults. ${message}`;
    return defaultSettings();
  }
}

const presetChoice = ([value, { title, cover }]) =>
  element(
    'label',
    {},
    element('input', { type: 'radio', name: 'preset', value }),
    element('img', { src: `../${cover}`, alt: '' }),
    title,
  );

const copyLink = copyButton(
  'Copy a link to these settings',
  () => location.href,
  () => 'Copy it from the address bar',
);
copyLink.className = 'button';

byId('presets').append(...Object.entries(PRESETS).map(presetChoice));
byId('advice').after(blockField.element);
byId('takeaway').append(copyLink);

byId('presets').addEventListener('change', openPreset);
byId('reset').addEventListener('click', openPreset);
byId('forms').addEventListener('change', () => showResult(settings, chosen('forms')));
byId('devices').addEventListener('change', () => setDeviceWidth(Number(chosen('devices'))));
addEventListener('hashchange', () => open(linkedSettings()));

choose('devices', matchMedia('(width < 600px)').matches ? 375 : 1280);
setDeviceWidth(Number(chosen('devices')));
open(linkedSettings());
