// A value for each of phone, tablet and desktop, to and from breakpoints such as `1 tablet:2 desktop:4`.

export const SCREENS = ['phone', 'tablet', 'desktop'] as const;
export type Screen = (typeof SCREENS)[number];

export const SCREEN_TITLES: Record<Screen, string> = { phone: 'Phone', tablet: 'Tablet', desktop: 'Desktop' };
/** The window that stands for each, in px. */
export const SCREEN_WIDTHS: Record<Screen, number> = { phone: 375, tablet: 768, desktop: 1280 };

/** An empty or missing one follows the next smaller screen. */
export type ByScreen = Partial<Record<Screen, string>>;

export interface Step {
  /** `tablet`, `desktop`, a width in px, or nothing for the first. */
  from?: string;
  value: string;
}

/** Of a tidy value whose option can vary. */
export function stepsOf(text: string): Step[] {
  if (!text.includes(':')) return text ? [{ value: text }] : [];
  return text.split(' ').map((step) => {
    const [value = '', from] = step.split(':').reverse();
    return { from, value };
  });
}

export const textOf = (steps: Step[]): string =>
  steps.map(({ from, value }) => (from ? `${from}:${value}` : value)).join(' ');

const isScreen = (from: string): from is Screen => Object.hasOwn(SCREEN_WIDTHS, from);

/** Whether it names widths in px, as a link may, which the three boxes cannot show. */
export const hasPixelSteps = (text: string): boolean =>
  stepsOf(text).some(({ from }) => from !== undefined && !isScreen(from));

/** The value in force on a screen, or nothing if it is the default. */
export function valueOn(screen: Screen, text: string): string {
  const applies = ({ from = 'phone' }: Step): boolean =>
    (isScreen(from) ? SCREEN_WIDTHS[from] : Number(from)) <= SCREEN_WIDTHS[screen];
  return stepsOf(text).findLast(applies)?.value ?? '';
}

export const splitByScreen = (text: string): ByScreen =>
  Object.fromEntries(stepsOf(text).map(({ from = 'phone', value }) => [from, value]));

export const joinScreens = (values: ByScreen): string =>
  textOf(
    SCREENS.flatMap((screen) => {
      const value = values[screen];
      return value ? [{ from: screen === 'phone' ? undefined : screen, value }] : [];
    }),
  );

/** The count that hands a screen back to the page's own grid. */
export const AUTO = 'auto';

export const withoutAuto = (values: ByScreen): ByScreen =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== AUTO));

/** Stops a count from carrying over into an empty box, on the screens where the page has a count of its own. */
export function withAuto(values: ByScreen, hasOwnCount: (screen: Screen) => boolean): ByScreen {
  const filled = { ...values };
  let isCarried = false;
  for (const screen of SCREENS) {
    if (values[screen]) isCarried = true;
    else if (isCarried && hasOwnCount(screen)) filled[screen] = AUTO;
  }
  return filled;
}

/** Every screen given outright, as `text` has it there. */
export const spelledOut = (text: string): ByScreen =>
  Object.fromEntries(SCREENS.map((screen) => [screen, valueOn(screen, text)]));

export const withoutRepeats = (text: string): string =>
  textOf(stepsOf(text).filter(({ value }, index, steps) => value !== steps[index - 1]?.value));
