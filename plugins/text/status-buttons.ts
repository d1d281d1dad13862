import { t, type IAction } from 'mullion';
import { describeFormat, LINE_END_NAMES } from './format-names';
import { describeIndentation } from './indentation';
import { languageLabel } from './language-names';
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
    if (cursors > 1)
      return t(
        'Line {line}, column {column} ({cursors, plural, one {# cursor} other {# cursors}})',
        { line, column, cursors },
      );
    // A restored selection shows in the first frame, which must not wait for a number format.
    if (to > from)
      return t('Line {line}, column {column} ({length} selected)', {
        line,
        column,
        length: to - from,
      });
    return t('Line {line}, column {column}', { line, column });
  };
  const language = (): string => {
    const name = languageLabel(syntax.name);
    return syntax.isTooLarge ? t('{name} (large file)', { name }) : name;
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
    button('language', language, async () => (await pickers()).pickLanguage(session)),
  ];
}
