import { selectAll } from '@codemirror/commands';
import {
  Composite,
  element,
  FileEditorInput,
  IActionBars,
  IEditorInput,
  injectable,
  IPreferenceStore,
  IWorkspace,
  Lifetime,
} from 'mullion';
import { ChangeBar } from './change-bar';
import { Comparison } from './comparison';

const MAX_CHARACTERS = 10_000_000;

/**
 * A file on disk beside its shared document. It never says that it is dirty: its edits are the
 * document's, and whoever opened it decides whether they are saved.
 */
@injectable()
export class CompareEditor {
  private comparison: Comparison | undefined;
  private reads = 0;

  constructor(
    private readonly parent: Composite,
    input: IEditorInput,
    private readonly workspace: IWorkspace,
    private readonly preferences: IPreferenceStore,
    private readonly lifetime: Lifetime,
    bars: IActionBars,
  ) {
    parent.element.classList.add('compare-editor');
    parent.element.tabIndex = -1;
    parent.onWindowChange(() => this.comparison?.setRoot(parent.element.ownerDocument));
    bars.setGlobalActionHandler(
      'selectAll',
      () => this.comparison && selectAll(this.comparison.focused),
    );
    this.load(input).catch((error: Error) =>
      parent.element.append(element('p', { class: 'm-empty', role: 'alert' }, error.message)),
    );
  }

  setFocus(): void {
    (this.comparison?.right ?? this.parent.element).focus();
  }

  private async load(input: IEditorInput): Promise<void> {
    const { parent, workspace, lifetime } = this;
    if (!(input instanceof FileEditorInput))
      throw new Error(`${input.getName()} has no file to compare it with.`);
    const [onDisk, text] = await Promise.all([this.read(input), workspace.openDocument(input)]);
    if (parent.isDisposed()) return;
    checkLength(text.getText());

    const hadFocus = parent.element.matches(':focus');
    // The text editor's class gives both sides its look.
    const area = new Composite(parent);
    area.element.classList.add('text-editor');
    area.element.style.fontSize = `${this.preferences.getNumber('mullion.text.fontSize')}px`;
    const comparison = lifetime.add(new Comparison(area.element, onDisk, text, () => bar.update()));
    const bar: ChangeBar = new ChangeBar(comparison);
    this.comparison = comparison;
    parent.element.prepend(
      bar.element,
      element(
        'div',
        'compare-headings',
        element('h3', {}, 'On disk', element('span', 'm-muted', 'read-only')),
        element('h3', {}, 'Your text', element('span', 'm-muted', 'editable')),
      ),
    );
    // The user must not overwrite a later change unseen.
    lifetime.add(workspace.watchFile(input.path, () => void this.reread(input, bar)));
    if (hadFocus) this.setFocus();
    await comparison.highlight(input.getName());
  }

  private async read({ path }: FileEditorInput): Promise<string> {
    return checkLength(await this.workspace.readText(path));
  }

  private async reread(input: FileEditorInput, bar: ChangeBar): Promise<void> {
    const turn = ++this.reads;
    const result = await this.read(input).catch((error: Error) => error);
    if (turn !== this.reads || this.parent.isDisposed()) return;
    if (typeof result === 'string') this.comparison?.setDiskText(result);
    bar.showFailure(typeof result === 'string' ? '' : result.message);
  }
}

function checkLength(text: string): string {
  if (text.length <= MAX_CHARACTERS) return text;
  throw new Error(
    `A text of over ${MAX_CHARACTERS.toLocaleString('en')} characters cannot be compared. To keep both, cancel and use Save As.`,
  );
}
