import type { IAction } from 'mullion';
import { describeFormat, LINE_END_NAMES } from './format-names';
import { describeIndentation } from './indentation';
import type { TextSession } from './text-session';

const pickers = () => import('./pickers');

export function statusButtons(session: TextSession, goToLine: () => unknown): IAction[] {
  const { shown, syntax } = session;
  const button = (id: string, label: () => string, run: () => unknown): IAction => ({
    id: `mullion.text.${id}`,
    get label() {
      return label();
    },
    run,
    onDidChange: (listener) => session.statusChanged.add(listener),
  });
  const position = (): string => {
    const { selection } = shown.view.state;
    const { line, column } = shown.position;
    const { from, to } = selection.main;
    const cursors = selection.ranges.length;
    const note = cursors > 1 ? `${cursors} cursors` : to > from && `${to - from} selected`;
    return `Line ${line}, column ${column}${note ? ` (${note})` : ''}`;
  };
  return [
    button('position', position, goToLine),
    button(
      'indentation',
      () => describeIndentation(session.indentation),
      async () => (await pickers()).pickIndentation(session),
    ),
    button(
      'encoding',
      () => describeFormat(shown.text.getFormat()),
      async () => (await pickers()).pickEncoding(shown),
    ),
    button(
      'lineEnd',
      () => LINE_END_NAMES[shown.text.getLineEnd()],
      async () => (await pickers()).pickLineEnd(shown),
    ),
    button(
      'language',
      () => (syntax.isTooLarge ? `${syntax.name} (large file)` : syntax.name),
      async () => (await pickers()).pickLanguage(session),
    ),
  ];
}
