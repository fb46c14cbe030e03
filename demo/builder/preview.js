// Runs the real drop-in in a frame as wide as the chosen device, scaled down to fit the page.
import { element } from '../scripts/element.js';
import { printHtml } from '../scripts/print-html.js';
import { markupOf } from './markup.js';

const MAX_HEIGHT = 800;
const SAMPLE_FOLDERS = ['pictures', 'products', 'logos'];
const NOT_LOADED = 'The preview keeps its sample items. Only your own page loads the address.';

const stage = document.querySelector('.stage');
const frame = stage.querySelector('iframe');
const notes = document.getElementById('preview-notes');
let deviceWidth = 0;

await new Promise((loaded) => {
  frame.addEventListener('load', loaded, { once: true });
  frame.src = 'preview.html';
});
const { head, body } = frame.contentDocument;

// Settings can come from anyone's link, and a button style can name a URL. So the frame may fetch only our samples.
const samples = SAMPLE_FOLDERS.map((folder) => new URL(`../${folder}/`, import.meta.url)).join(' ');
const policy = `default-src 'none'; style-src 'unsafe-inline'; img-src ${samples}`;
head.append(element('meta', { 'http-equiv': 'Content-Security-Policy', content: policy }));

const addNote = (text) => notes.append(element('p', {}, text));

// People who use the builder do not open the console, so Freighter's warnings are shown under the preview.
frame.contentWindow.console.warn = (message) => addNote(String(message).replace(/^Freighter: \S+ /, ''));

function fit() {
  const height = Math.min(body.offsetHeight, MAX_HEIGHT);
  const { paddingTop } = getComputedStyle(stage);
  const margin = 2 * parseFloat(paddingTop);
  frame.style.width = `${deviceWidth}px`;
  frame.style.height = `${height}px`;
  frame.style.scale = Math.min(
    1,
    (stage.clientWidth - margin) / deviceWidth,
    (stage.clientHeight - margin) / height,
  );
}

// A frame later, since resizing the frame from inside the observer would set it off again.
const resizes = new ResizeObserver(() => requestAnimationFrame(fit));
resizes.observe(stage);
resizes.observe(body);

export function setDeviceWidth(width) {
  deviceWidth = width;
  fit();
}

export function showPreview(settings) {
  const { load, ...values } = settings.values;
  notes.replaceChildren();
  if (load) addNote(NOT_LOADED);
  // The very text that is offered for copying, in which every value is escaped.
  body.innerHTML = printHtml(markupOf({ ...settings, values }, 'attributes').body);
}
