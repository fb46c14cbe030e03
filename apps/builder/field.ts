// What every field shares: a hint, an error message, a remark, and the moment at which a mistake is pointed out.
import { element } from '../demo/scripts/element.js';
import { messageOf } from './page.js';

export type Input = HTMLInputElement | HTMLSelectElement;

export interface Messages {
  elements: HTMLElement[];
  /** Ties an input to the messages. `accept` takes each new value, and throws a message to refuse it. */
  watch(input: Input, accept: () => void): void;
  /** Shows why the field has no say, in place of its hint. Without a reason, shows the hint again. */
  explain(reason?: string): void;
  /** Points out something about a value that was accepted. Empty text takes the remark away. */
  remark(text: string): void;
  clear(): void;
}

/** Called as an edit begins. Gives the function that puts everything back as it is now. */
export type Checkpoint = () => () => void;

export function createMessages(name: string, checkpoint: Checkpoint, hint = ''): Messages {
  const error = element('p', { id: `${name}-error`, class: 'error', 'aria-live': 'polite' });
  const remark = element('p', { id: `${name}-remark`, class: 'notice', 'aria-live': 'polite' });
  const help = element('p', { id: `${name}-hint`, class: 'hint' }, hint);
  const mistakes = new Map<Input, string>();

  function report(input: Input, message?: string): void {
    if (message) {
      mistakes.set(input, message);
      input.setAttribute('aria-invalid', 'true');
    } else {
      mistakes.delete(input);
      input.removeAttribute('aria-invalid');
    }
    error.textContent = [...mistakes.values()].join(' ');
  }

  function watch(input: Input, accept: () => void): void {
    let takeBack: (() => void) | undefined;
    function read({ type }: Event): void {
      takeBack ??= checkpoint();
      try {
        accept();
        report(input);
      } catch (refusal) {
        // On the way to `100%`, `100` was accepted.
        takeBack();
        // Half-typed text is not yet a mistake: wait for Enter, or for focus to leave.
        if (type === 'change') report(input, `${messageOf(refusal)} Nothing was changed.`);
      }
      if (type === 'change') takeBack = undefined;
    }
    input.setAttribute('aria-describedby', `${error.id} ${remark.id} ${help.id}`);
    input.addEventListener('input', read);
    input.addEventListener('change', read);
    input.addEventListener('blur', () => (takeBack = undefined));
  }

  return {
    elements: [error, remark, help],
    watch,
    explain: (reason = hint) => (help.textContent = reason),
    remark(text) {
      // Writing it again would have a screen reader say it again.
      if (remark.textContent !== text) remark.textContent = text;
    },
    clear: () => mistakes.forEach((_, input) => report(input)),
  };
}

export const textBox = (placeholder = ''): HTMLInputElement =>
  element('input', {
    type: 'text',
    placeholder,
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
  });

export interface TextField {
  element: HTMLElement;
  input: HTMLInputElement;
  show(text: string): void;
}

interface TextFieldPlan {
  name: string;
  title: string;
  hint: string;
  placeholder: string;
  accept(text: string): void;
  /** What to point out about text that was accepted. */
  remarkOn?(text: string): string;
  checkpoint: Checkpoint;
}

/** A box for something that is not one of Freighter's options. */
export function createTextField(plan: TextFieldPlan): TextField {
  const input = Object.assign(textBox(plan.placeholder), { id: `${plan.name}-control` });
  const messages = createMessages(plan.name, plan.checkpoint, plan.hint);
  messages.watch(input, () => {
    try {
      plan.accept(input.value);
    } catch (refusal) {
      messages.remark('');
      throw refusal;
    }
    messages.remark(plan.remarkOn?.(input.value) ?? '');
  });
  const label = element('label', { class: 'title', for: input.id }, plan.title);
  return {
    element: element('div', { class: 'field' }, label, input, ...messages.elements),
    input,
    show(text) {
      input.value = text;
      messages.clear();
      messages.remark('');
    },
  };
}
