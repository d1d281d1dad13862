import { t } from '../../shared/l10n/translate';
import type { Composite } from '../components/composite';
import { element, setAttributes, uniqueId } from '../platform/dom';
import { IStatus } from '../platform/status';
import { requireUser, tellWithoutUser } from '../platform/unattended';
import { glyph } from './glyph';
import { Shell, shellOf } from './shell';

export type MessageKind = 'info' | 'warning' | 'error' | 'question';

export interface Question<Answer extends string> {
  kind: MessageKind;
  title?: string;
  message: string;
  detail?: string;
  /** A URL, in place of the kind's symbol. */
  image?: string;
  /** The label of each button, by the id that `ask` returns for it. The first button is the default. */
  answers: { readonly [Id in Answer]?: string };
}

const titles = (): Record<MessageKind, string> => ({
  info: t('Information'),
  warning: t('Warning'),
  error: t('Error'),
  question: t('Confirm'),
});

export function kindOf(severity: number): MessageKind {
  if (severity === IStatus.ERROR) return 'error';
  return severity === IStatus.WARNING ? 'warning' : 'info';
}

/** Asks in the window that holds `parent`. Returns the id of the answer, or undefined if the dialog was closed. */
export async function ask<const Answer extends string>(
  parent: Composite,
  question: Question<Answer>,
): Promise<Answer | undefined> {
  const page = parent.element.ownerDocument;
  const words = [question.message, question.detail ?? []].flat().join('\n');
  // With only one button, it tells something and asks nothing.
  if (Object.keys(question.answers).length > 1) requireUser(page, words);
  if (tellWithoutUser(page, words)) return undefined;
  const shell = new Shell(shellOf(parent));
  shell.setText(question.title ?? titles()[question.kind]);
  let chosen: Answer | undefined;
  const answers = Object.entries(question.answers) as [Answer, string][];
  const buttons = answers.map(([answer, label], index) => {
    const button = element(
      'button',
      index === 0 ? { class: 'm-primary', autofocus: '' } : {},
      label,
    );
    button.addEventListener('click', () => {
      chosen = answer;
      shell.dispose();
    });
    return button;
  });
  const detail =
    question.detail === undefined ? undefined : element('p', 'm-muted', question.detail);
  const text = element('div', { id: uniqueId() }, element('p', {}, question.message), detail);
  shell.element.append(
    element(
      'div',
      { class: 'm-message', 'data-kind': question.kind },
      question.image === undefined
        ? glyph(question.kind)
        : element('img', { src: question.image, alt: '', width: 64, height: 64 }),
      text,
    ),
    element('footer', 'm-buttons', ...buttons),
  );
  fitToContent(shell, { role: 'alertdialog', 'aria-describedby': text.id });
  await shell.open();
  return chosen;
}

/** Makes a dialog only as high as its content. */
export function fitToContent(shell: Shell, attributes: Record<string, string> = {}): void {
  const frame = shell.element.parentElement;
  frame?.classList.add('m-fitted');
  if (frame) setAttributes(frame, attributes);
}

export async function showMessage(
  parent: Composite,
  kind: MessageKind,
  message: string,
  detail?: string,
): Promise<void> {
  await ask(parent, { kind, message, detail, answers: { ok: t('OK') } });
}
