// Indents by the patterns and the brackets of a language's configuration.
import { indentService, type IndentContext } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import { matches, type IndentationRules, type Pair } from './language-configuration';

const MAX_LINES_BACK = 200;

function alternativesOf(texts: readonly string[]): string {
  const patterns = texts.map((text) =>
    text
      .replace(/[^\w\s]/g, '\\$&')
      .replace(/^\w/, '\\b$&')
      .replace(/\w$/, '$&\\b'),
  );
  return `(?:${patterns.join('|') || '(?!)'})`;
}

export function rulesOfBrackets(
  brackets: readonly Pair[],
): Required<Pick<IndentationRules, 'increase' | 'decrease'>> {
  return {
    increase: new RegExp(`${alternativesOf(brackets.map(({ open }) => open))}\\s*$`),
    decrease: new RegExp(`^\\s*${alternativesOf(brackets.map(({ close }) => close))}`),
  };
}

/** The lines before the one at `position` that have a bearing on it, the nearest first. */
function* linesBefore(context: IndentContext, position: number, ignored: RegExp | undefined) {
  let { from } = context.lineAt(position, 1);
  // At the place where Enter is pressed, the line before is the first part of the same one.
  let end = from === context.simulatedBreak ? from : from - 1;
  for (let count = 0; end >= 0 && count < MAX_LINES_BACK; count++) {
    const line = context.lineAt(end, -1);
    if (line.text.trim() !== '' && !matches(ignored, line.text))
      yield { text: line.text, indent: context.lineIndent(end, -1) };
    ({ from } = line);
    end = from - 1;
  }
}

export function indentationByRules(rules: IndentationRules, brackets: readonly Pair[]): Extension {
  const ofBrackets = rulesOfBrackets(brackets);
  const opens = (text: string): boolean =>
    matches(rules.increase, text) || matches(ofBrackets.increase, text);
  const closes = (text: string): boolean =>
    matches(rules.decrease, text) || matches(ofBrackets.decrease, text);
  const isUnfinished = (text: string): boolean =>
    matches(rules.indentNextLine, text) && !opens(text);
  const isLoneBracket = (text: string): boolean =>
    rules.indentNextLine !== undefined && brackets.some(({ open }) => open === text.trim());

  const service = indentService.of((context, position) => {
    const text = context.textAfterPos(position);
    const [previous, ...earlier] = linesBefore(context, position, rules.unindented);
    if (!previous || matches(rules.unindented, text)) return null;
    // After a line that is empty, Enter keeps the indentation that the user has left there.
    const isAfterBlank =
      position === context.simulatedBreak && context.lineAt(position, -1).text.trim() === '';
    if (isAfterBlank && text.trim() === '') return null;
    let { indent } = previous;
    if (opens(previous.text)) indent += context.unit;
    else if (isUnfinished(previous.text)) indent += isLoneBracket(text) ? 0 : context.unit;
    else
      for (const line of earlier) {
        if (!isUnfinished(line.text)) break;
        indent = line.indent;
      }
    return Math.max(0, closes(text) ? indent - context.unit : indent);
  });
  // Only the key that completes a closing word indents, so that the user can still move the line.
  const indentOnInput = {
    test: (start: string) => isLoneBracket(start) || closes(start) !== closes(start.slice(0, -1)),
  };
  return [service, EditorState.languageData.of(() => [{ indentOnInput }])];
}
