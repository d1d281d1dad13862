import type { ICommandDescriptor, ICommandService } from 'mullion';
import type { Choice } from './choice';
import { match, rangesOf, wordsOf } from './fuzzy';
import type { PickerMemory } from './memory';

const PALETTE = 'mullion.commandPalette';
const SHORTEST_KEYWORD = 3;
const KEPT_RECENT = 20;
/** Puts a recent command before those that match about as well, but not before a clearly better one. */
const RECENT_BONUS = 15;
/** A match in the user's language comes before an equally good one in English. */
const ENGLISH_PENALTY = 1;

const keyOf = ({ id, argument = '' }: ICommandDescriptor): string => `${id} ${argument}`;

/** Takes the commands that can run now: once the picker has the focus, they would be others. */
export function commandChoices(
  service: ICommandService,
  memory: PickerMemory,
): (typed: string) => Choice[] {
  const commands = service.getCommands().filter(({ id }) => id !== PALETTE);
  return (typed) => {
    const words = wordsOf(typed);
    return commands
      .flatMap((command) => choiceOf(command, words, service, memory) ?? [])
      .sort((a, b) => b.score - a.score);
  };
}

/** A typed word may also be the start of a keyword. That counts for a little less than the same in the label. */
function bestOf(
  words: readonly string[],
  text: string,
  labelStart: number,
  keywords: readonly string[] = [],
) {
  const direct = match(words, text, labelStart);
  const isKeyword = (word: string): boolean =>
    (word.length >= SHORTEST_KEYWORD || /\p{Script=Han}/u.test(word)) &&
    keywords.some((each) => each.toLowerCase().startsWith(word));
  const rest = words.filter((word) => !isKeyword(word));
  const found = rest.length < words.length ? match(rest, text, labelStart) : undefined;
  if (!found) return direct;
  const score = words
    .filter(isKeyword)
    .reduce(
      (sum, word) => sum + (match([word], `${word} ${text}`, 0)?.score ?? 0) - 1,
      rest.length > 0 ? found.score : 0,
    );
  return direct && direct.score >= score ? direct : { ...found, score };
}

function choiceOf(
  command: ICommandDescriptor,
  words: readonly string[],
  service: ICommandService,
  memory: PickerMemory,
): (Choice & { score: number }) | undefined {
  const { id, argument, menu, key, english } = command;
  const isItem = argument !== undefined;
  const label = isItem ? `${menu.at(-1)}: ${command.label}` : command.label;
  const path = (isItem ? menu.slice(0, -1) : menu).join(' › ');
  const own = bestOf(words, `${path} ${label}`, path.length + 1, command.keywords);
  // Tutorials and colleagues name commands in English. That name then stands in place of the menu's.
  const inEnglish = english && words.length > 0 ? match(words, english, 0) : undefined;
  const isEnglish =
    inEnglish !== undefined && !(own && own.score >= inEnglish.score - ENGLISH_PENALTY);
  const found = isEnglish ? { ...inEnglish, score: inEnglish.score - ENGLISH_PENALTY } : own;
  if (!found) return undefined;
  const detail = isEnglish ? (english ?? '') : path;
  const age = memory.recentCommands.indexOf(keyOf(command));
  return {
    label,
    detail,
    hint: key,
    highlights: rangesOf(found.positions, detail.length + 1),
    detailHighlights: rangesOf(found.positions, 0, detail.length),
    score: (words.length > 0 ? found.score : 0) + (age < 0 ? 0 : RECENT_BONUS - age / 2),
    accept() {
      memory.recentCommands = [...new Set([keyOf(command), ...memory.recentCommands])].slice(
        0,
        KEPT_RECENT,
      );
      return service.execute(id, argument);
    },
  };
}
