import { Freighter } from './freighter.js';

const page = window as { Freighter?: typeof Freighter };

// Included twice, the first copy goes on alone. An element with the id `Freighter` is no copy.
if (!page.Freighter?.start) (page.Freighter = Freighter).start();
