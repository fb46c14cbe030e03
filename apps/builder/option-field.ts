// One option's field: a single control, or one each for phone, tablet and desktop.
import { element } from '../demo/scripts/element.js';
import { type Control, breakpointsControl, controlFor, hasSwitch } from './controls.js';
import { defaultOf, inForce, isMeasured } from './defaults.js';
import { type Checkpoint, type Input, createMessages } from './field.js';
import { remarkOnTime } from './long-time.js';
import type { Option, Values } from './options.js';
import { type Overruling, overrulingOf } from './overruled.js';
import {
  AUTO,
  type ByScreen,
  SCREENS,
  SCREEN_TITLES,
  type Screen,
  hasPixelSteps,
  joinScreens,
  spelledOut,
  splitByScreen,
  valueOn,
  withAuto,
  withoutAuto,
} from './screens.js';
import { wordingOf } from './wording.js';

export interface FieldEvents {
  change(name: string, value: string): void;
  /** Someone is changing the value for this screen. */
  edit(screen: Screen): void;
  checkpoint: Checkpoint;
}

export interface OptionField {
  element: HTMLElement;
  /** Starts afresh, with the controls that suit the value. */
  open(values: Values): void;
  /** Follows a change to any option, since one can change another's default. */
  refresh(values: Values): void;
}

type Shape = 'single' | 'screens' | 'breakpoints';

const BREAKPOINTS_HINT = 'This came with the link: “1 600:2” is 1, then 2 once the carousel is 600 px wide.';

export function createOptionField(option: Option, events: FieldEvents): OptionField {
  const { name, canVary } = option;
  const { title, hint, placeholder, isByScreen } = wordingOf(option);
  const messages = createMessages(name, events.checkpoint, hint);
  const label = element('label', { class: 'title' }, title);
  const holder = element('div');
  const toggle = element('button', {
    type: 'button',
    class: 'by-screen',
    title: 'Set for phone, tablet and desktop',
    'aria-label': `Set by screen size: ${title}`,
  });
  let values: Values = {};
  let overruling: Overruling | undefined;
  let shape: Shape = 'single';
  let showers: (() => void)[] = [];

  const current = (): string => overruling?.shown ?? values[name] ?? '';

  const isCount = name === 'num-items-visible';
  const hasOwnCount = (screen: Screen): boolean => isCount && isMeasured(option, values, screen);
  const typedValues = (): ByScreen =>
    isCount ? withoutAuto(splitByScreen(current())) : splitByScreen(current());

  function whenEmpty(screen: Screen): string {
    if (isMeasured(option, values, screen)) return 'Auto';
    return placeholder ?? defaultOf(option, values, screen);
  }

  function single(control: Control): HTMLElement {
    Object.assign(control.input, { name, id: `${name}-control` });
    label.htmlFor = control.input.id;
    messages.watch(control.input, () => events.change(name, control.read()));
    showers.push(() => control.show(current(), whenEmpty('desktop')));
    return control.element;
  }

  function forScreen(screen: Screen): HTMLElement {
    const control = controlFor(option);
    const isTyped = control.input.type === 'text';
    control.input.name = name;
    control.input.setAttribute('aria-label', `${title}: ${screen}`);
    control.input.addEventListener('input', () => events.edit(screen));
    messages.watch(control.input, () => {
      // An empty box visibly follows the smaller screen. A switch or a list cannot, so the others are pinned.
      const others = isTyped ? typedValues() : onEachScreen();
      const saysAuto = hasOwnCount(screen) && control.input.value.trim().toLowerCase() === AUTO;
      const value = saysAuto ? '' : control.read();
      events.change(name, joinScreens(withAuto({ ...others, [screen]: value }, hasOwnCount)));
    });
    showers.push(() => {
      const carried = valueOn(screen, current());
      const isHandedBack = isCount && carried === AUTO;
      control.show(typedValues()[screen] ?? '', carried && !isHandedBack ? carried : whenEmpty(screen));
    });
    return element('label', {}, SCREEN_TITLES[screen], control.element);
  }

  const onEachScreen = (): Values =>
    Object.fromEntries(SCREENS.map((screen) => [screen, inForce(option, values, screen)]));

  function controlsFor(wanted: Shape): HTMLElement[] {
    if (wanted === 'screens') return SCREENS.map(forScreen);
    if (wanted === 'single') return [single(controlFor(option))];
    return [single(breakpointsControl(option)), element('p', { class: 'hint' }, BREAKPOINTS_HINT)];
  }

  function reshape(wanted: Shape): void {
    shape = wanted;
    showers = [];
    messages.clear();
    label.removeAttribute('for');
    holder.className = shape === 'single' && hasSwitch(option) ? 'beside' : shape;
    holder.replaceChildren(...controlsFor(shape));
    toggle.setAttribute('aria-pressed', String(shape === 'screens'));
    toggle.hidden = !canVary || (Boolean(isByScreen) && shape === 'screens');
    refresh(values);
  }

  function refresh(latest: Values): void {
    values = latest;
    overruling = overrulingOf(option, values);
    messages.explain(overruling?.reason);
    messages.remark(overruling ? '' : remarkOnTime(option, current()));
    for (const control of [toggle, ...holder.querySelectorAll<Input>('input, select')])
      control.disabled = Boolean(overruling);
    for (const show of showers) show();
  }

  function open(latest: Values): void {
    values = latest;
    overruling = undefined;
    if (canVary && hasPixelSteps(current())) reshape('breakpoints');
    else reshape(isByScreen || (canVary && current().includes(':')) ? 'screens' : 'single');
  }

  toggle.addEventListener('click', () => {
    events.checkpoint();
    if (shape === 'breakpoints') events.change(name, joinScreens(spelledOut(current())));
    if (shape === 'screens') events.change(name, valueOn('desktop', current()));
    reshape(shape === 'screens' ? 'single' : 'screens');
  });

  return {
    element: element('div', { class: 'field' }, label, holder, toggle, ...messages.elements),
    open,
    refresh,
  };
}
