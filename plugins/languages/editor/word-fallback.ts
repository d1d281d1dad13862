import {
  completeAnyWord,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import { languageId } from 'plugin:mullion.text';

/** Their servers know the syntax, but not all the names in a text, such as those in a `<script>`. */
const LANGUAGES = ['json', 'jsonc', 'yaml', 'css', 'scss', 'less', 'html'];
/** The syntax nodes in which Enter must stay a line break, unless the user has asked for a list. */
const PROSE = /comment|string|^Text$|^(Quoted|Block)Literal|^AttributeValue$/i;
const BEGUN_WORD = /[\p{L}_$][\p{L}\d_$]+$/u;

export const fallsBackOnWords = ({ state }: CompletionContext): boolean =>
  LANGUAGES.includes(state.facet(languageId));

/** The text's own words, for a place where no server has an item. */
export async function completeWord(context: CompletionContext): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  const isWanted =
    explicit ||
    (context.matchBefore(BEGUN_WORD) !== null &&
      !PROSE.test(syntaxTree(state).resolveInner(pos, -1).name));
  return isWanted ? completeAnyWord(context) : null;
}
