// What a person can take with them besides the code: the finder, a link and a sample page.
import { copyButton } from '../demo/scripts/copy-button.js';
import { element } from '../demo/scripts/element.js';
import { byId, part } from './page.js';
import { standalonePage } from './sample-page.js';
import { fullScriptLink } from './script-file.js';
import { type Settings, forSample } from './settings.js';

const FINDER_HELP =
  'It works from the bookmarks bar, so drag it there. If you see no bar, press Ctrl+Shift+B, or ⌘⇧B on a Mac.';

export function offerFinder(): void {
  const link = byId('finder', HTMLAnchorElement);
  link.href = FINDER_ADDRESS;
  link.addEventListener('click', (event) => {
    event.preventDefault();
    part('finder-help').textContent = FINDER_HELP;
  });
  part('finder-by-hand').append(
    copyButton(
      'Copy the finder’s address',
      () => FINDER_ADDRESS,
      () => 'Use the link’s menu to copy it',
    ),
  );
}

async function downloadSample(settings: Settings): Promise<void> {
  const href = URL.createObjectURL(await standalonePage(forSample(settings), fullScriptLink().href));
  element('a', { href, download: 'carousel.html' }).click();
}

export function offerKeepsakes(currentSettings: () => Settings): void {
  const sample = element('button', { type: 'button' }, 'Download a sample page');
  sample.addEventListener('click', () => void downloadSample(currentSettings()));
  const link = copyButton(
    'Copy a link to these settings',
    () => location.href,
    () => 'Copy it from the address bar',
  );
  part('keepsakes').append(link, sample);
}
