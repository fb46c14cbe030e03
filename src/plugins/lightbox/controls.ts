import { setAttribute, setText, when } from '../../dom/elements.js';
import { addPart, createHost } from '../../render/parts.js';
import type { Carousel } from '../../runtime/plugin.js';
import { markLanguage, sayPlace, setLabel } from '../shared/labels.js';
import { statusText } from '../shared/status.js';
import { ignoreSecondPress } from './second-press.js';
import type { Subject } from './subject.js';

/** The lightbox's buttons, counter and caption. */
export interface Controls {
  host: HTMLElement;
  closeButton: HTMLElement;
  caption: HTMLElement;
  showPlace: (index: number, total: number, hasPrevious: boolean, hasNext: boolean) => void;
  /** `undefined` where there is nothing to zoom. */
  showZoom: (isZoomed: boolean | undefined) => void;
  showCaption: (content: (Node | string)[]) => void;
  showFailure: () => void;
  announce: (item: Element, name: string) => void;
}

/** `onward` is the side that Next leads to. */
export function createControls(carousel: Carousel, subject: Subject, onward: number): Controls {
  const [host, shadow] = createHost(carousel.container);
  const closeButton = addPart(shadow, 'button', 'button close');
  const zoomButton = addPart(shadow, 'button', 'button zoom');
  const bar = addPart(shadow, 'div');
  const previous = addPart(bar, 'button', 'button dialog-previous');
  const counter = addPart(bar, 'div', 'counter');
  const next = addPart(bar, 'button', 'button dialog-next');
  const caption = addPart(shadow, 'div', 'caption');
  const announcer = addPart(shadow, 'div');

  function close(click: MouseEvent): void {
    ignoreSecondPress(click);
    subject.close();
  }

  markLanguage(counter, carousel, 'status');
  bar.className = 'bar';
  bar.style.setProperty('--forward', onward > 0 ? '0deg' : '180deg');
  announcer.setAttribute('aria-live', 'polite');
  for (const [button, label, action] of [
    [closeButton, 'close', close],
    [zoomButton, 'zoom', (): void => subject.zoom()?.toggle()],
    [previous, 'previous', (): void => subject.release(-onward)],
    [next, 'next', (): void => subject.release(onward)],
  ] as const) {
    setLabel(button, carousel, label);
    button.onclick = action;
  }

  return {
    host,
    closeButton,
    caption,
    showPlace(index, total, hasPrevious, hasNext) {
      setText(
        counter,
        statusText(carousel.options.labels.status, { first: index + 1, last: index + 1, total }),
      );
      bar.hidden = total < 2;
      setAttribute(previous, 'aria-disabled', when(!hasPrevious, 'true'));
      setAttribute(next, 'aria-disabled', when(!hasNext, 'true'));
    },
    showZoom(isZoomed) {
      if (isZoomed === undefined && shadow.activeElement === zoomButton) closeButton.focus();
      zoomButton.hidden = isZoomed === undefined;
      setAttribute(zoomButton, 'aria-pressed', String(Boolean(isZoomed)));
    },
    showCaption(content) {
      for (const name of ['lang', 'role']) caption.removeAttribute(name);
      caption.replaceChildren(...content);
    },
    showFailure() {
      caption.setAttribute('role', 'alert');
      markLanguage(caption, carousel, 'pictureFailed');
      caption.textContent = carousel.options.labels.pictureFailed ?? '';
    },
    announce: (item, name) => sayPlace(announcer, carousel, counter.textContent, item, name),
  };
}
