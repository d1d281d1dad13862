import { selectAll } from '@codemirror/commands';
import {
  Composite,
  element,
  Errors,
  FileEditorInput,
  IActionBars,
  IContainer,
  IContextMenus,
  IDirtyHandler,
  IEditorInput,
  injectable,
  INotifications,
  IPreferenceStore,
  IWorkspace,
  Lifetime,
  showingFailure,
  t,
  type ITextDocument,
} from 'mullion';
import { ChangeBar } from './change-bar';
import type { Comparison } from './comparison';
import { diskSides } from './disk-sides';
import type { ComparedInput, DifferenceAction, Sides } from './sides';

const MAX_CHARACTERS = 10_000_000;

/**
 * Shows the sides of a `ComparedInput`, or a file on disk beside its shared document. For a file it never says that
 * it is dirty: its edits are the document's, and whoever opened it decides whether they are saved.
 */
@injectable()
export class CompareEditor {
  private comparison: Comparison | undefined;
  private saved: ITextDocument | undefined;
  private readCount = 0;

  constructor(
    private readonly parent: Composite,
    input: IEditorInput,
    /** Only for `ComparedInput.getSides`. An input is not injected, so it is handed the editor's site. */
    private readonly site: IContainer,
    private readonly workspace: IWorkspace,
    private readonly dirty: IDirtyHandler,
    private readonly preferences: IPreferenceStore,
    private readonly menus: IContextMenus,
    private readonly notifications: INotifications,
    private readonly lifetime: Lifetime,
    bars: IActionBars,
  ) {
    parent.element.classList.add('compare-editor');
    parent.element.tabIndex = -1;
    parent.onWindowChange(() => this.comparison?.setRoot(parent.element.ownerDocument));
    bars.setGlobalActionHandler('selectAll', () => {
      if (this.comparison) selectAll(this.comparison.focused);
    });
    this.load(input).catch((error: unknown) => {
      const message = Errors.messageOf(error);
      parent.element.append(element('p', { class: 'm-empty', role: 'alert' }, message));
    });
  }

  setFocus(): void {
    (this.comparison?.right ?? this.parent.element).focus();
  }

  async doSave(): Promise<void> {
    await this.saved?.save();
  }

  private async sidesOf(input: IEditorInput): Promise<Sides> {
    if (input instanceof FileEditorInput) return diskSides(input, this.workspace);
    if (!('getSides' in input))
      throw new Error(t('{name} has no file to compare it with.', { name: input.getName() }));
    const sides = await (input as ComparedInput).getSides(this.site);
    if ('document' in sides.right && !this.parent.isDisposed())
      this.followDirtyState(sides.right.document);
    return sides;
  }

  private followDirtyState(document: ITextDocument): void {
    const show = (): void => this.dirty.setDirty(document.isDirty());
    this.saved = document;
    document.onDidChangeText(show);
    document.onDidChangeState(show);
    show();
  }

  private async load(input: IEditorInput): Promise<void> {
    const { parent, lifetime } = this;
    // The merge view loads only now, because other plugins load this one long before anything is compared.
    const [sides, { Comparison }] = await Promise.all([
      this.sidesOf(input),
      import('./comparison'),
    ]);
    // The editor is in a dialog when a save has found that the file changed on disk.
    const texts = await read(sides, parent.element.closest('dialog') !== null);
    if (parent.isDisposed()) return;
    const hadFocus = parent.element.matches(':focus');
    // The text editor's class gives both sides its look.
    const area = new Composite(parent);
    area.element.classList.add('text-editor');
    area.element.style.fontSize = `${this.preferences.getNumber('mullion.text.fontSize')}px`;
    parent.element.style.setProperty('--actions', String(sides.actions?.length ?? 0));
    const actions = (sides.actions ?? []).map((action) => this.withFailureShown(action));
    const comparison = lifetime.add(
      new Comparison(area.element, { ...sides, actions }, texts, () => bar.update()),
    );
    const bar: ChangeBar = new ChangeBar(comparison);
    this.comparison = comparison;
    const headings = [sides.left, sides.right].map((side) =>
      element(
        'h3',
        {},
        side.label,
        element('span', 'm-muted', 'document' in side ? t('editable') : t('read-only')),
      ),
    );
    parent.element.prepend(bar.element, element('div', 'compare-headings', ...headings));
    if (sides.onDidChange) lifetime.add(sides.onDidChange(() => void this.reread(sides, bar)));
    this.menus.register(area.element, (menu) => {
      const difference = comparison.differenceAtCursor();
      for (const [index, action] of actions.entries())
        menu.add({
          id: `difference${index}`,
          label: action.label,
          image: action.image,
          isEnabled: () => !!difference,
          run: () => (difference ? action.run(difference) : undefined),
        });
    });
    if (hadFocus) this.setFocus();
    await comparison.highlight(sides.fileName);
  }

  private withFailureShown(action: DifferenceAction): DifferenceAction {
    return {
      ...action,
      run: (difference) => showingFailure(this.notifications, () => action.run(difference)),
    };
  }

  private async reread(sides: Sides, bar: ChangeBar): Promise<void> {
    this.readCount++;
    const readId = this.readCount;
    const result = await read(sides).catch((error: Error) => error);
    if (readId !== this.readCount || this.parent.isDisposed()) return;
    if (Array.isArray(result)) this.comparison?.setFixedTexts(result);
    bar.showFailure(Array.isArray(result) ? '' : result.message);
  }
}

async function read({ left, right }: Sides, isSaving = false): Promise<[string, string]> {
  const texts = await Promise.all([
    left.read(),
    'read' in right ? right.read() : right.document.getText(),
  ]);
  if (texts.every(({ length }) => length <= MAX_CHARACTERS)) return texts;
  const count = MAX_CHARACTERS;
  throw new Error(
    isSaving
      ? t(
          'A text of over {count, number} characters cannot be compared. To keep both, cancel and use Save As.',
          { count },
        )
      : t('A text of over {count, number} characters cannot be compared.', { count }),
  );
}
