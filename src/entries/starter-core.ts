// The part that follows the starter: what every carousel runs.
import { PLUGINS } from 'generated:starter-core';
import { Freighter } from '../api/freighter.js';
import { install } from '../api/install.js';
import { setSupplier } from '../runtime/missing-plugins.js';
import { engines } from '../runtime/registry.js';
import { setStartGate } from '../runtime/starting.js';
import { held, release } from '../starter/hold.js';
import { holdAgain, mayStartNow } from '../starter/start-order.js';
import { fetchPlugins } from '../starter/supplier.js';
import { ready } from '../starter/watch.js';

setSupplier((_, needs) => fetchPlugins(needs.map(({ name }) => name)));
setStartGate({ mayStartNow, holdAgain });
Object.defineProperty(Freighter, 'ready', { get: ready });
install(PLUGINS);
// The page may have taken its request back since the starter looked.
for (const container of held.keys()) if (!engines.has(container)) release(container);
