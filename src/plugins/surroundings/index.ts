import { createMarker } from '../../dom/marks.js';
import type { RowFollower } from '../../render/surroundings.js';
import type { Feature, Plugin } from '../../runtime/plugin.js';
import { Fading } from './fading.js';
import page from './scrollers.css';
import { SCROLLER, looseBoxesAround, mayCutOff } from './scrollers.js';

function createFollower(container: HTMLElement, mount: Element, onRowChange: () => void): RowFollower {
  const fading = new Fading(container, onRowChange);
  const mark = createMarker();
  let scroller: HTMLElement | undefined;
  return {
    get isUnseen() {
      return fading.isUnseen;
    },
    readBoxes(rowElement, apart) {
      this.looseBoxes = apart ? looseBoxesAround(apart) : [];
      scroller = this.looseBoxes.find((box) => mayCutOff(box, rowElement));
    },
    markBoxes: () => mark(scroller ? [[scroller, { [SCROLLER]: '' }]] : []),
    readFading: (rowElement) => fading.read(rowElement, mount),
    stopWatching: () => fading.stop(),
    release: () => mark(),
  };
}

const feature: Feature = {
  styles: { page },
  start: ({ container, controls }) =>
    controls.followRowWith((...given) => createFollower(container, ...given)),
};

export const surroundings: Plugin = { name: 'surroundings', features: [feature] };
