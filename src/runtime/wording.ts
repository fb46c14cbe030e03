import type { WithWording, Wording } from '../options/settings.js';
import { installed } from './installed.js';
import { supply } from './missing-plugins.js';

const installedWording = (): Wording | undefined => installed.plugins.find(({ wording }) => wording)?.wording;

export const wordingFor =
  (container: Element): WithWording =>
  (use) => {
    const arrival = installedWording() ? undefined : supply(container, [{ name: 'warnings', request: '' }]);
    if (arrival) void arrival.then(() => use(installedWording()));
    else use(installedWording());
  };
