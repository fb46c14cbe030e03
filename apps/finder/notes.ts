// One thing that the finder has to say, and how it is shown.
import { element } from './element.js';

export interface Note {
  text: string;
  isProblem?: boolean;
  /** What to do about it. */
  fix?: string;
  /** What to paste. */
  code?: string;
}

export const problem = (text: string, fix?: string, code?: string): Note => ({
  isProblem: true,
  text,
  fix,
  code,
});

export const noteElement = ({ text, isProblem, fix, code }: Note): HTMLElement =>
  element(
    'p',
    { className: isProblem ? 'problem' : '' },
    ...(fix ? [element('strong', {}, text), ` ${fix}`] : [text]),
    ...(code ? [element('code', {}, code)] : []),
  );
