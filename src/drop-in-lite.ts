import { install } from './api/install.js';
import { LITE } from './editions/lite.js';

install(LITE);
