// What `mullion` is to the code under test: the values that need no workbench.
export { Errors } from '../../../renderer/platform/errors';
export { Debouncer } from '../../../shared/base/debouncer';
export { FileEditorInput, UntitledEditorInput } from '../../../renderer/contracts/editor-input';
export { CoreException, IStatus } from '../../../renderer/platform/status';
export { Emitter } from '../../../shared/base/listeners';
export { Paths } from '../../../shared/base/paths';
export { Locale } from '../../../shared/l10n/locale';
export { t } from '../../../shared/l10n/translate';
export { TextPattern } from '../../../shared/patterns/text-pattern';
export const injectable = () => () => undefined;

/** Runs the expression on the test's own thread. */
export class PatternWorker {
  exec = async (regExp, lines) => lines.map((line) => regExp.exec(line) ?? undefined);
  match = async (regExp, text) =>
    (regExp.global ? [...text.matchAll(regExp)] : [regExp.exec(text)]).flatMap((match) =>
      match ? { index: match.index, groups: [...match] } : [],
    );
  dispose = () => undefined;
}
