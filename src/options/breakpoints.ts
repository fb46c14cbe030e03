import { type Kind, length } from './kinds.js';

/** Values by container width, such as `1 600:2 900:4`. */
export type Breakpoints = `${string}:${string}`;

/** Lets a kind vary with the container's width. Breakpoints come out tidied and in rising order. */
export const responsive = <Value extends number | string>(kind: Kind<Value>): Kind<Value | Breakpoints> => ({
  ...kind,
  allowed: `${kind.allowed}, or breakpoints such as "1 600:2"`,
  parse(text) {
    if (!text.includes(':')) return kind.parse(text);
    const steps = text
      .replace(/\s+/g, ' ')
      .replace(/ ?: ?| (?=px|rem)/gi, (joint) => joint.trim())
      .split(/[,;]? /)
      .map((step, index) => {
        const [, width = index ? '' : '0', value = ''] = /^(?:([^:]*):)?(.*)/.exec(step) as string[];
        return [length.parse(width), kind.parse(value)] as [number, Value];
      });
    if (steps.flat().includes(undefined as never)) return undefined;
    return steps
      .sort(([first], [second]) => first - second)
      .map((step) => step.join(':'))
      .join(' ')
      .replace(/^0:(?=.* )/, '') as Breakpoints;
  },
});

/** The value in force at `width`, or `undefined` below the first breakpoint. */
export function valueAt(breakpoints: string, width: number): number | 'auto' | undefined {
  let current: string | undefined;
  for (const step of breakpoints.split(' ')) {
    const [value, from = 0] = step.split(':').reverse();
    if (width >= Number(from)) current = value;
  }
  return current === undefined || current === 'auto' ? current : Number(current);
}
