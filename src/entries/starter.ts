// All that a visitor waits for. It holds the page's carousels, and fetches the rest from its own folder.
import { isSupported } from '../api/support.js';
import { RELEASE_HOLD } from '../runtime/starting.js';
import { keepClick } from '../starter/clicks.js';
import { release } from '../starter/hold.js';
import { PART_KEY, acceptPart } from '../starter/parts.js';
import { hasClass, page, ready, startWatching } from '../starter/watch.js';

// Included twice, or after the whole file, it leaves the work to the first.
if (!hasClass() && !('ready' in Object(page.Freighter))) {
  const isUsable = isSupported();
  page.Freighter = {
    get ready() {
      // A browser that is too old could not read the parts.
      return isUsable ? ready() : new Promise(() => {});
    },
  };
  if (isUsable) {
    Object.assign(window, { [RELEASE_HOLD]: release, [PART_KEY]: acceptPart });
    startWatching();
    window.addEventListener('click', keepClick, { capture: true });
  }
}
