import { guarded } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import { Composite } from '../components/composite';
import type { InputQuestion } from '../contracts/site-interfaces';
import { listen } from '../platform/dom';
import { DialogFrame } from './dialog-frame';
import { FormView } from './form-view';

/** Asks for a line of text that is not blank. Undefined means that the user cancelled. */
export async function askForText(
  parent: Composite,
  question: InputQuestion,
): Promise<string | undefined> {
  const { title, label, secret, signal } = question;
  if (signal?.aborted) return undefined;
  const frame = new DialogFrame(parent, title);
  const answerOf = (text: unknown): string => (secret ? String(text) : String(text).trim());
  const isBlank = (text: unknown): boolean => !secret && answerOf(text) === '';
  let answer: string | undefined;

  const accept = frame.addButton(t('OK'), () => {
    answer = answerOf(form.getValue());
    frame.shell.dispose();
  });
  const updateButton = (): void => {
    accept.disabled = isBlank(form.getValue()) || form.problems.length > 0;
  };
  const value = String(question.value ?? '').replace(/[\r\n]/g, '');
  const form = new FormView(new Composite(frame.area), {
    schema: { type: 'string', title: String(label), format: secret ? 'password' : undefined },
    value,
    validate(text) {
      const message = !isBlank(text) && guarded(() => question.validate?.(answerOf(text)));
      return message ? [{ path: '', message }] : [];
    },
    onChange: updateButton,
  });
  frame.setSize('narrow');
  frame.setDefault(accept);
  form.redraw();
  updateButton();

  const aborting = signal && listen(signal, 'abort', () => frame.shell.dispose());
  const closed = frame.shell.open();
  const [from, to] = question.selection ?? [0, value.length];
  frame.area.element.querySelector('input')?.setSelectionRange(from, to);
  await closed;
  aborting?.dispose();
  return answer;
}
