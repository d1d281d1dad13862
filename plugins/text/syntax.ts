import type { LanguageSupport } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import type { OutlineItem } from 'mullion';
import type { DocumentView } from './document-view';
import { PLAIN_TEXT } from './language-names';

/** A longer text is not parsed: it has no highlighting, folding, outline or JSON checking. */
const MAX_CHARACTERS = 2_000_000;

/** The language of one view: the user's choice, or else the one that suits the file's name. */
export class Syntax {
  name = PLAIN_TEXT;
  isTooLarge = false;
  private loading: Promise<void> = Promise.resolve();
  private loads = 0;

  constructor(
    private readonly shown: DocumentView,
    public chosen: string | undefined,
    private readonly changed: () => void,
  ) {}

  /** Undefined goes by the file's name again. */
  choose(name: string | undefined): Promise<void> {
    this.chosen = name;
    return this.update();
  }

  /** Call it at the start, and when the file has another name. */
  update(): Promise<void> {
    this.isTooLarge = this.exceedsLimit();
    return (this.loading = this.load(++this.loads));
  }

  followLength(): void {
    if (this.isTooLarge !== this.exceedsLimit()) void this.update();
  }

  async getOutline(signal: AbortSignal): Promise<readonly OutlineItem[]> {
    const [{ outlineOf, hasOutline }] = await Promise.all([import('./outline'), this.loading]);
    if (this.isTooLarge && hasOutline(this.name))
      throw new Error(
        `A text of over ${MAX_CHARACTERS.toLocaleString('en')} characters has no outline.`,
      );
    return outlineOf(this.shown.view.state, this.name, signal);
  }

  private exceedsLimit(): boolean {
    return this.shown.view.state.doc.length > MAX_CHARACTERS;
  }

  private async load(turn: number): Promise<void> {
    const { shown, chosen } = this;
    const { languageNamed, languageOfFile } = await import('./languages');
    const language =
      chosen === undefined
        ? languageOfFile(shown.text.getInput().getName())
        : languageNamed(chosen);
    const support = await language?.load();
    if (turn !== this.loads || shown.isDisposed) return;
    this.name = language?.name ?? PLAIN_TEXT;
    shown.configure('language', support && this.isTooLarge ? commentsOf(support) : (support ?? []));
    this.changed();
  }
}

/** What Toggle Comment needs, without the parser. */
function commentsOf(support: LanguageSupport): Extension {
  const [commentTokens] = EditorState.create({ extensions: support }).languageDataAt<unknown>(
    'commentTokens',
    0,
  );
  return commentTokens ? EditorState.languageData.of(() => [{ commentTokens }]) : [];
}
