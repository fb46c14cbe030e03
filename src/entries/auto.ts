import { Freighter } from './index.js';

export * from './index.js';
export default Freighter;

if (typeof document !== 'undefined') Freighter.start();
