import type { Look } from './look.js';

/** In px, as in bars.css. */
const PITCH = 28;
const CURRENT_EXTRA = 28;

export const bars: Look = { countIn: (room) => (room - CURRENT_EXTRA) / PITCH };
