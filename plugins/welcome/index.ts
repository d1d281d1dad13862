import {
  Composite,
  element,
  Errors,
  ICommandService,
  IErrorContext,
  IKeyBindings,
  injectable,
  INotifications,
  IProduct,
  IRecentFolders,
  IStatus,
  Paths,
  t,
  type IWorkbenchPage,
} from 'mullion';
import './welcome.css';

const WITHOUT_FOLDER = ['mullion.openFolder', 'mullion.openFile', 'mullion.newFile'];
/** The first two are another plugin's, which may be turned off. */
const WITH_FOLDER = [
  'mullion.quickOpen',
  'mullion.commandPalette',
  'mullion.openFile',
  'mullion.newFile',
];

const LEARNING = ['mullion.firstPlugin', 'mullion.documentation'];
const MAX_RECENT = 6;

/** A welcome without a folder, and a few ways to begin with one. */
@injectable()
export class Welcome {
  constructor(
    private readonly parent: Composite,
    private readonly commands: ICommandService,
    private readonly keys: IKeyBindings,
    private readonly recent: IRecentFolders,
    private readonly notifications: INotifications,
    private readonly errors: IErrorContext,
    private readonly product: IProduct,
  ) {}

  init(_window: unknown, page: IWorkbenchPage | undefined): void {
    const content = element('div', 'welcome');
    const paint = (): void =>
      content.replaceChildren(
        ...(page?.getFolders().length ? this.folderSections() : this.startSections()),
      );
    paint();
    for (const source of [this.keys, this.recent]) source.onDidChange(paint);
    const following = page?.onDidChangeFolders(paint);
    this.parent.onDispose(() => following?.dispose());
    this.parent.element.classList.add('welcome-area');
    this.parent.element.append(content);
  }

  private startSections(): HTMLElement[] {
    const recent = this.recent
      .getFolders()
      .slice(0, MAX_RECENT)
      .map((path) => {
        const shown = Paths.readable(path);
        return this.button('mullion.openRecent', Paths.basename(shown), Paths.dirname(shown), path);
      });
    return [
      element(
        'h1',
        {},
        element('img', { src: this.product.iconUrl, alt: '' }),
        t('Welcome to {product}', { product: this.product.name }),
      ),
      ...this.buttonsFor(WITHOUT_FOLDER),
      ...(recent.length > 0 &&
      this.commands.getCommands().some(({ id }) => id === 'mullion.openRecent')
        ? [element('h2', {}, t('Recent folders')), ...recent]
        : []),
      ...this.learningSection(),
    ];
  }

  private folderSections(): HTMLElement[] {
    return [
      element('h2', {}, t('No file is open')),
      ...this.buttonsFor(WITH_FOLDER),
      ...this.learningSection(),
    ];
  }

  private learningSection(): HTMLElement[] {
    const buttons = this.buttonsFor(LEARNING);
    return buttons.length > 0 ? [element('h2', {}, t('Learn')), ...buttons] : [];
  }

  private buttonsFor(ids: readonly string[]): HTMLElement[] {
    const bindings = this.keys.getBindings();
    return ids.flatMap((id) => {
      const binding = bindings.find(({ commandId }) => commandId === id);
      return binding ? this.button(id, binding.label, binding.key) : [];
    });
  }

  private button(id: string, label: string, note: string | undefined, path?: string): HTMLElement {
    const made = element(
      'button',
      { type: 'button', title: path && Paths.readable(path), 'aria-label': label },
      element('span', {}, label),
      element('span', 'm-muted', note),
    );
    made.addEventListener('click', () => {
      this.commands.execute(id, path).catch((error: Error) => {
        if (Errors.isCancellation(error)) return;
        this.errors.log(error);
        this.notifications.show(IStatus.ERROR, error.message);
      });
    });
    return made;
  }
}
