import { when } from '../../dom/elements.js';
import { listen } from '../../dom/events.js';
import { isInLoadedContent } from '../../dom/loaded-content.js';
import { warn } from '../../dom/warn.js';
import { addPart } from '../../render/parts.js';
import { emit } from '../../runtime/events.js';
import type { Feature, Plugin } from '../../runtime/plugin.js';
import { flush } from '../../runtime/scheduler.js';
import { markLanguage } from '../shared/labels.js';
import { loaders } from '../shared/loaders.js';
import { awaitsItems } from '../shared/placeholders.js';
import { fetchItems } from './items.js';
import controls from './message.css';
import { awaitFirstPictures } from './pictures.js';
import { itemTemplate, replaceItems } from './place.js';
import page from './room.css';

/** Replaces the items from a URL. Script may ask for that at any time, so it is always in use. */
const feature: Feature = {
  precedence: 'late',
  styles: { page, controls },
  start(carousel, scope) {
    const { container } = carousel;
    const markBusy = scope.createMarker();
    /** The browser's cache may hold the very reply that failed. */
    const failedUrls = new Set<string>();
    let latest: AbortController | undefined;
    let message: HTMLElement | undefined;
    let loaded: HTMLElement[] | undefined;
    let requested = '';

    function showState(state?: 'loading' | 'failed', retry?: () => void): void {
      const { labels } = carousel.options;
      markBusy([
        [container, { 'aria-busy': when(state === 'loading', 'true'), 'data-freighter-message': state }],
      ]);
      // Items that a control or a script has failed to replace are still the page's own.
      const areStandIns =
        state === 'loading' || carousel.options.load !== '' || Boolean(itemTemplate(carousel));
      awaitsItems.set(carousel, Boolean(state) && !loaded && areStandIns);
      message?.remove();
      if (!state) return;
      message = addPart(carousel.controls.layer, 'div', 'message');
      message.className = retry ? '' : 'busy';
      message.setAttribute('role', retry ? 'alert' : 'status');
      addPart(message, 'span').textContent = labels[state];
      markLanguage(message, carousel, state);
      if (!retry) return;
      const button = addPart(message, 'button', 'button');
      Object.assign(button, { textContent: labels.retry, onclick: retry });
      markLanguage(button, carousel, 'retry');
    }

    async function loadFrom(url: string): Promise<void> {
      const { signal } = scope;
      if (signal.aborted) return;
      latest?.abort();
      const attempt = (latest = new AbortController());
      listen(signal, 'abort', () => attempt.abort(), { signal: attempt.signal });
      showState('loading');
      carousel.shareChange();
      const source = {
        url,
        template: itemTemplate(carousel),
        path: carousel.options.loadPath,
        isRetry: failedUrls.has(url),
      };
      try {
        const items = await fetchItems(container, source, attempt.signal);
        await awaitFirstPictures(carousel, items, attempt.signal);
        if (attempt.signal.aborted) return;
        replaceItems(carousel, items, loaded);
        // A remembered position waits for the first items, and means nothing for later ones.
        carousel.returnToStart(!loaded);
        loaded = items;
        failedUrls.delete(url);
        showState();
        carousel.requestUpdate();
        flush();
        emit(container, 'load', { url, total: items.length });
      } catch (error) {
        if (attempt.signal.aborted) return;
        failedUrls.add(url);
        const cause = `could not load ${url}: ${(error as Error).message}.`;
        showState('failed', () => void loadFrom(url));
        warn(container, cause);
        emit(container, 'error', { message: cause, url });
      }
      attempt.abort();
    }

    loaders.set(carousel, loadFrom);
    scope.onEnd(() => {
      loaders.delete(carousel);
      message?.remove();
    });

    function followOptions(): void {
      const { load: url, loadPath } = carousel.options;
      const wanted = url && `${url} ${loadPath}`;
      if (!carousel.isReady || wanted === requested) return;
      requested = wanted;
      if (!url) {
        latest?.abort();
        showState();
      } else if (isInLoadedContent(container)) warn(container, 'data-load is ignored inside loaded content.');
      else void loadFrom(url);
    }
    return { onChange: followOptions };
  },
};

export const load: Plugin = { name: 'load', features: [feature] };
