import type { PluginName } from '../../options/table.js';
import { isInstalled } from '../../runtime/installed.js';
import { supply } from '../../runtime/missing-plugins.js';

/** Has a plugin fetched that the author did not ask for, but that the carousel turns out to need. */
export function askFor(name: PluginName, container: HTMLElement): void {
  if (!isInstalled(name)) void supply(container, [{ name, request: '' }]);
}
