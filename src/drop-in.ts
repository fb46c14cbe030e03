import { install } from './api/install.js';
import { FULL } from './editions/full.js';

install(FULL);
