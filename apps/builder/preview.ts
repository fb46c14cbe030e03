// Runs the real drop-in in a frame as wide as the chosen screen, scaled down to fit the page.
import { element } from '../demo/scripts/element.js';
import { isRunning } from '../finder/grids.js';
import { byId, part } from './page.js';
import { plainWarning } from './plain-warnings.js';
import { PRESETS } from './presets.js';
import { pageWith, sampleOf } from './sample-page.js';
import { type Settings, hasOwnBlock, valuesInUse } from './settings.js';

export interface Preview {
  setWidth(width: number): void;
  show(settings: Settings): void;
}

/** In px. A carousel shows whole, with its controls. Where it is off, the first rows of the page's layout are enough. */
const MAX_HEIGHT = { carousel: 2000, layout: 800 };
const NOT_LOADED = 'The preview keeps its sample items. Only your own page loads the address.';
/** Settings can come from anyone's link, and a button style can name a URL. So the frame may fetch nothing. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";
/** A scrollbar would take its room out of the screen's width. */
const NO_SCROLLBAR = '<style>html { scrollbar-width: none; }</style>';

/** `script` is the address of the drop-in. */
async function openFrame(frame: HTMLIFrameElement, script: string): Promise<Document> {
  await new Promise((loaded) => {
    frame.addEventListener('load', loaded, { once: true });
    frame.srcdoc = pageWith(NO_SCROLLBAR, `<script src="${script}"></script>`);
  });
  const page = frame.contentDocument;
  if (!page) throw Error('The preview cannot be opened.');
  page.head.append(element('meta', { 'http-equiv': 'Content-Security-Policy', content: POLICY }));
  return page;
}

export async function createPreview(script: string): Promise<Preview> {
  const stage = part('stage');
  const notes = part('preview-notes');
  const frame = byId('preview-frame', HTMLIFrameElement);
  const { body, defaultView } = await openFrame(frame, script);
  let screenWidth = 0;

  const addNote = (text: string): void => notes.append(element('p', {}, text));
  // People who use the builder do not open the console, so Freighter's warnings are shown under the preview.
  if (defaultView) defaultView.console.warn = (message) => addNote(plainWarning(String(message)));

  function fit(): void {
    frame.style.width = `${screenWidth}px`;
    const height = Math.min(body.offsetHeight, MAX_HEIGHT[isRunning(body) ? 'carousel' : 'layout']);
    const margin = 2 * parseFloat(getComputedStyle(stage).paddingTop);
    const room = { width: stage.clientWidth - margin, height: stage.clientHeight - margin };
    frame.style.height = `${height}px`;
    frame.style.scale = String(Math.min(1, room.width / screenWidth, room.height / height));
  }

  // A frame later, since resizing the frame from inside the observer would set it off again.
  const resizes = new ResizeObserver(() => requestAnimationFrame(fit));
  resizes.observe(stage);
  resizes.observe(body);

  return {
    setWidth(width) {
      screenWidth = width;
      fit();
    },
    show(settings) {
      notes.replaceChildren();
      if (valuesInUse(settings).load) addNote(NOT_LOADED);
      part('stand-in').hidden = !PRESETS[settings.preset].isStandIn && !hasOwnBlock(settings);
      // The frame has no address of its own to keep a position in, or under.
      const values = { ...valuesInUse(settings), load: '', hash: '', persist: '' };
      body.innerHTML = sampleOf({ ...settings, values, blockValues: {} });
    },
  };
}
