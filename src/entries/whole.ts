import { PLUGINS } from 'generated:whole';
import { install } from '../api/install.js';

install(PLUGINS);
