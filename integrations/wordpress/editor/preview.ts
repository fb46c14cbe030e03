// Runs the real carousel on a block in the canvas. Which blocks are previewed is no part of the post.
import { elementOf } from './canvas.js';
import { script } from './stored.js';

interface CanvasWindow {
  Freighter?: { start: () => void; stop: () => void };
}

const previewed = new Set<string>();
const listeners = new Set<() => void>();
const loads = new WeakMap<Document, Promise<unknown>>();

export function setPreviewed(clientId: string, isOn: boolean): void {
  if (isOn === previewed.has(clientId)) return;
  if (isOn) previewed.add(clientId);
  else previewed.delete(clientId);
  for (const listener of listeners) listener();
}

/** The first of these blocks that is previewed. */
export function usePreviewed(...clientIds: string[]): string | undefined {
  const find = (): string | undefined => clientIds.find((clientId) => previewed.has(clientId));
  const [, setFound] = wp.element.useState(find);
  wp.element.useEffect(() => {
    const listener = (): void => setFound(find());
    listeners.add(listener);
    listener();
    return () => void listeners.delete(listener);
  }, [clientIds.join()]);
  return find();
}

function load(canvas: Document): Promise<unknown> {
  const loading =
    loads.get(canvas) ??
    new Promise((onload, onerror) => {
      canvas.head.append(Object.assign(canvas.createElement('script'), { src: script, onload, onerror }));
    });
  loads.set(canvas, loading);
  return loading;
}

/** The script watches the canvas only while something is previewed, so that it costs the editing nothing. */
async function follow(canvas: Document, clientId: string): Promise<void> {
  try {
    await load(canvas);
  } catch {
    loads.delete(canvas);
    setPreviewed(clientId, false);
    const message = wp.i18n.__('The carousel’s preview could not be loaded. Try again.', 'freighter');
    return wp.data.dispatch('core/notices').createErrorNotice(message, { type: 'snackbar' });
  }
  const { Freighter } = (canvas.defaultView ?? {}) as CanvasWindow;
  if (canvas.querySelector('[data-freighter-preview]')) Freighter?.start();
  else Freighter?.stop();
}

/** Keeps the script running for as long as the component that calls it is previewed. */
export function useScript(clientId: string, isPreviewed: boolean): void {
  wp.element.useEffect(() => {
    const canvas = isPreviewed && elementOf(clientId)?.ownerDocument;
    if (!canvas) return;
    void follow(canvas, clientId);
    return () => void follow(canvas, clientId);
  }, [clientId, isPreviewed]);
}
