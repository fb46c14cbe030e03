import type { WithWording, Wording } from '../options/settings.js';
import { installed } from './installed.js';
import { supply } from './missing-plugins.js';

const installedWording = (): Wording | undefined => installed.plugins.find(({ wording }) => wording)?.wording;

export const wordingFor =
  (container: Element): WithWording =>
  (use) => {
    function useIfInstalled(): boolean {
      const wording = installedWording();
      if (wording) use(wording);
      return Boolean(wording);
    }
    if (!useIfInstalled()) void supply(container, [{ name: 'warnings', request: '' }])?.then(useIfInstalled);
  };
