import { guarded } from '../../shared/base/unexpected-error';
import type { Composite } from '../components/composite';
import { element, setAttributes, setText, uniqueId } from '../platform/dom';
import { fitToContent } from './message-dialog';
import { Shell, shellOf } from './shell';

/** The content of a dialog that asks for a line of text. See {@link IInputDialogs}. */
export interface InputQuestion {
  /** The dialog's title. */
  title: string;
  /** The label of the text field. */
  label: string;
  /** The text that the field holds at first. */
  value?: string;
  /** The range of `value` that is selected at first. By default, all of it is. */
  selection?: readonly [from: number, to: number];
  /**
   * If true, the field hides what is typed, as for a password. The text is then not trimmed, and
   * may be empty.
   */
  secret?: boolean;
  /** Closes the dialog when it aborts, as if the user had cancelled. */
  signal?: AbortSignal;
  /**
   * Returns a message if the text is not acceptable, which disables OK, and otherwise `undefined`.
   */
  validate?(text: string): string | undefined;
}

/** Asks for a line of text that is not blank. Undefined means that the user cancelled. */
export async function askForText(
  parent: Composite,
  question: InputQuestion,
): Promise<string | undefined> {
  if (question.signal?.aborted) return undefined;
  const shell = new Shell(shellOf(parent));
  shell.setText(question.title);
  const complaint = element('p', { class: 'm-error-text', id: uniqueId(), 'aria-live': 'polite' });
  const input = element('input', {
    value: question.value,
    type: question.secret ? 'password' : undefined,
    autofocus: '',
    'aria-describedby': complaint.id,
  });
  const accept = element('button', 'm-primary', 'OK');
  const cancel = element('button', {}, 'Cancel');
  let answer: string | undefined;

  const typed = (): string => (question.secret ? input.value : input.value.trim());
  const check = (): void => {
    const blank = !question.secret && typed() === '';
    const fault = blank ? undefined : guarded(() => question.validate?.(typed()));
    setText(complaint, fault ?? '');
    setAttributes(input, { 'aria-invalid': fault ? true : undefined });
    accept.disabled = blank || Boolean(fault);
  };
  input.addEventListener('input', check);
  input.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    accept.click();
  });
  accept.addEventListener('click', () => {
    answer = typed();
    shell.dispose();
  });
  const close = (): void => shell.dispose();
  cancel.addEventListener('click', close);
  question.signal?.addEventListener('abort', close);
  check();

  shell.element.append(
    element('div', 'm-form', element('label', 'm-field', question.label, input), complaint),
    element('footer', 'm-buttons', accept, cancel),
  );
  fitToContent(shell);
  const closed = shell.open();
  input.setSelectionRange(...(question.selection ?? [0, input.value.length]));
  await closed;
  question.signal?.removeEventListener('abort', close);
  return answer;
}
