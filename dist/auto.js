/*! Freighter 1.2.0 | MIT */
import { Freighter } from './index.js';
export * from './index.js';
export { Freighter as default } from './index.js';

if (typeof document !== 'undefined')
    Freighter.start();
