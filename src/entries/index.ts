import { PLUGINS } from 'generated:whole';
import { installPlugins } from '../api/use.js';

installPlugins(PLUGINS);

export * from '../api/exports.js';
export { Freighter as default } from '../api/exports.js';
