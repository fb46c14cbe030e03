import { readFileSync } from 'node:fs';

export const RELEASED = JSON.parse(readFileSync('fixtures/wordpress/stored-v1.json', 'utf8'));

/** Attributes that must give the plain block. */
export const UNREADABLE = {
  'a later version': { version: 2, on: true },
  'no version': { on: true },
  'a version as text': { version: '1', on: true },
  'a switch as text': { version: 1, on: true, loop: 'yes' },
  'a count as markup': { version: 1, on: true, phone: '"><b>2</b>' },
  'a count of nought': { version: 1, on: true, desktop: 0 },
  'a count past the limit': { version: 1, on: true, tablet: 1001 },
  'seconds as a list': { version: 1, on: true, autoplay: true, seconds: [5] },
  'a choice that is not offered': { version: 1, on: true, movement: 'constructor' },
  'more than a colour': { version: 1, on: true, arrowsColor: 'red;position:fixed' },
  'a null': { version: 1, on: true, dots: null },
  'a list': [1, true],
  text: 'on',
  'a number': 1,
};
