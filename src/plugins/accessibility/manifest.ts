import { manifest } from '../../options/manifest.js';

/** Roles, names, announcements and the focus. */
export default manifest({ builtInto: 'core' });
