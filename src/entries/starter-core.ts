// The part that follows the starter: what every carousel runs.
import { PLUGINS } from 'generated:starter-core';
import { Freighter } from '../api/freighter.js';
import { install } from '../api/install.js';
import { setSupplier } from '../runtime/missing-plugins.js';
import { setStartGate } from '../runtime/starting.js';
import { mayStartNow } from '../starter/start-order.js';
import { fetchPlugins } from '../starter/supplier.js';
import { ready } from '../starter/watch.js';

setSupplier((_, needs) => fetchPlugins(needs.map(({ name }) => name)));
setStartGate(mayStartNow);
Object.defineProperty(Freighter, 'ready', { get: ready });
install(PLUGINS);
