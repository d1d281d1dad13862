// All that a language's configuration gives an editor.
import { bracketMatching } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import { Errors, type IExtension } from 'mullion';
import { withComments } from '../comment-tokens';
import { readEntryJson } from '../entry-file';
import type { LanguageEntry } from '../extension-points';
import { closingPairs } from './closing-pairs';
import { enterByRules } from './enter-rules';
import { indentationByRules, rulesOfBrackets } from './indentation-rules';
import {
  parseConfiguration,
  type EnterRule,
  type LanguageConfiguration,
  type Pair,
} from './language-configuration';

/** A wrong file is reported, and the language does without it. */
export async function loadConfiguration(
  source: IExtension<LanguageEntry>,
  hasParser: boolean,
): Promise<Extension> {
  const { configuration: file = '' } = source.data;
  const report = (message: string): void => source.reportProblem(message, 'configuration');
  try {
    const data = await readEntryJson(source, file);
    return configurationSupport(
      parseConfiguration(data, (cause) => report(`${file}: ${cause}`)),
      hasParser,
    );
  } catch (error) {
    report(Errors.messageOf(error));
    return [];
  }
}

/** Enter between the two halves of a pair puts the second on a line of its own. */
function ruleBetween(pair: Pair): EnterRule {
  const { increase: beforeText, decrease: afterText } = rulesOfBrackets([pair]);
  return { beforeText, afterText, indent: 'indentOutdent', appendText: '', removeText: 0 };
}

/** @param hasParser a parser knows its language's brackets better than a list does */
export function configurationSupport(
  configuration: LanguageConfiguration,
  hasParser: boolean,
): Extension {
  const { comments, brackets, indentationRules, onEnterRules } = configuration;
  const characters = brackets
    .filter(({ open, close }) => open.length === 1 && close.length === 1 && open !== close)
    .map(({ open, close }) => open + close);
  const rules = [...onEnterRules, ...(hasParser ? [] : brackets.map(ruleBetween))];
  return [
    withComments(comments),
    closingPairs(configuration),
    keymap.of([{ key: 'Enter', run: enterByRules(rules) }]),
    hasParser || characters.length === 0 ? [] : bracketMatching({ brackets: characters.join('') }),
    hasParser && !indentationRules ? [] : indentationByRules(indentationRules ?? {}, brackets),
  ];
}
