import { Freighter } from './index.js';
export * from './index.js';
export { Freighter as default } from './index.js';
