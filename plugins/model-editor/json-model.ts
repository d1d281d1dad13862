import { t, type ITextDocument, type JsonPatchOperation, type TextEdit } from 'mullion';
import { parseJson, valueOf } from './json/parse';
import { patchText, sparingComments } from './json/patch-text';

/** Each key that is typed into the form parses and validates the whole text. */
export const MAX_LENGTH = 1_000_000;

type Patch = readonly JsonPatchOperation[];
type Text = Pick<ITextDocument, 'getText' | 'getLength' | 'getVersion' | 'applyEdits'>;

/** A value that the last edit has removed. */
interface Removal {
  path: string;
  textBefore: string;
  versionAfter: number;
}

/** A shared document as a JSON value. The text is the only state, so the document's history and recovery cover every edit. */
export class JsonModel {
  private removal: Removal | undefined;
  /** The field that the last edit was typed into. */
  private field: unknown;

  constructor(private readonly document: Text) {}

  /**
   * Returns undefined for a text without a value.
   * @throws JsonSyntaxError, or an Error if the text is too long
   */
  read(): unknown {
    if (this.document.getLength() > MAX_LENGTH)
      throw new Error(t('It has more than {count, number} characters.', { count: MAX_LENGTH }));
    const root = parseJson(this.document.getText());
    return root && valueOf(root);
  }

  /**
   * Applies the whole patch as one step of the history, or throws and changes nothing.
   * @param field identifies the field in which the user has typed. Edits in a row in one field are one step.
   */
  apply(patch: Patch, field?: unknown): void {
    const textBefore = this.document.getText();
    const [first] = patch;
    const isEmptying = field !== undefined && patch.length === 1 && first?.op === 'remove';
    const wanted = isEmptying
      ? [{ ...first, path: sparingComments(textBefore, first.path) }]
      : patch;
    const steps = this.restoringSteps(patch, textBefore) ?? patchText(textBefore, wanted).steps;
    if (steps.length === 0) return;
    const continuesTyping = field !== undefined && field === this.field;
    this.field = field;
    steps.forEach((edits, index) =>
      this.document.applyEdits(edits, this, { join: continuesTyping || index > 0 }),
    );
    const versionAfter = this.document.getVersion();
    this.removal = isEmptying ? { path: first.path, textBefore, versionAfter } : undefined;
  }

  /** Makes the next edit a step of its own. */
  endTyping(): void {
    this.field = undefined;
  }

  /** Emptying a field removes its key. If the user then types a new value, the key returns to its place among its comments. */
  private restoringSteps(patch: Patch, text: string): TextEdit[][] | undefined {
    const { removal } = this;
    const [first, ...others] = patch;
    if (removal?.versionAfter !== this.document.getVersion()) return undefined;
    if (first?.op !== 'add' || first.path !== removal.path) return undefined;
    const restored = patchText(removal.textBefore, [{ ...first, op: 'replace' }, ...others]);
    return [[differenceOf(text, restored.text)]];
  }
}

function differenceOf(before: string, after: string): TextEdit {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}
