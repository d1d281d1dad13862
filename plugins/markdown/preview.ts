import {
  Composite,
  Debouncer,
  Emitter,
  Errors,
  FileEditorInput,
  IActionBars,
  IEditorInput,
  INameable,
  injectable,
  INotifications,
  ISelectionHandler,
  IWorkbenchPage,
  IWorkspace,
  Paths,
  t,
  type ITextDocument,
  type TextChange,
} from 'mullion';
import { followTitle } from 'plugin:mullion.text';
import { blockAt, findAnchor, lineOf } from './anchors';
import { contentOf, replaceContent } from './content';
import { Links } from './links';
import { Locator } from './locator';
import { Pictures } from './pictures';
import { isUrl } from './references';

/** A longer text is drawn only in a pause, since drawing takes time that grows with it. */
const MAX_CHARACTERS_AT_ONCE = 10_000;
const PAUSE_MS = 400;
const MAX_CHARACTERS = 1_000_000;
const SCROLL_MARGIN = 8;

/** Shows a Markdown document as it changes. */
@injectable()
export class Preview {
  /** The preview has gone to an anchor, which is at this line of the source. */
  readonly anchorRevealed = new Emitter<[line: number]>();
  /** A link asks for this place in the source. */
  readonly sourceRequested = new Emitter<[line: number, column: number]>();
  /** The text has another file. */
  readonly inputChanged = new Emitter<[IEditorInput]>();
  private readonly article: HTMLElement;
  private readonly pictures: Pictures;
  private readonly opened: Promise<unknown>;
  private text: ITextDocument | undefined;
  private stale = true;
  /** The length of the text. It is tracked from the edits, since measuring it takes time that grows with the text. */
  private length = 0;
  private readonly delayedRender = new Debouncer(() => this.render(), PAUSE_MS);
  /** Finds what is to be at the top. It stays there, while images load above it, until the user moves on. */
  private target: (() => Element | undefined) | undefined;

  constructor(
    private readonly parent: Composite,
    input: IEditorInput,
    private readonly workspace: IWorkspace,
    private readonly page: IWorkbenchPage,
    bars: IActionBars,
    selection: ISelectionHandler,
    name: INameable,
    notifications: INotifications,
  ) {
    const { element } = parent;
    this.article = element.appendChild(element.ownerDocument.createElement('article'));
    this.pictures = new Pictures(workspace);
    Object.assign(element, {
      className: `${element.className} markdown-preview`,
      tabIndex: 0,
      role: 'document',
      ariaLabel: t('Preview'),
    });
    this.followLinks(notifications);
    const showSelection = (): void => {
      const text = element.ownerDocument.getSelection()?.toString();
      selection.setSelection(text ? [text] : []);
    };
    for (const type of ['pointerup', 'keyup']) element.addEventListener(type, showSelection);
    for (const type of ['pointerdown', 'keydown', 'wheel'])
      element.addEventListener(type, () => this.unpin(), { passive: true });
    element.addEventListener('load', () => this.scrollToTarget(), { capture: true });
    bars.setGlobalActionHandler('selectAll', () =>
      element.ownerDocument.getSelection()?.selectAllChildren(this.article),
    );
    parent.onResize(() => this.render());

    this.opened = workspace.openDocument(input).then(
      (text) => this.follow(text, name),
      (error: unknown) => (this.article.textContent = Errors.messageOf(error)),
    );
  }

  /** Call it after the preview has been hidden, since it does no work then. */
  render(): void {
    if (!this.text || this.parent.element.offsetWidth === 0) return;
    if (this.stale) {
      this.stale = false;
      if (this.length <= MAX_CHARACTERS)
        replaceContent(this.article, contentOf(this.text.getText()));
      else
        this.article.textContent = t('A text of over {limit, number} characters has no preview.', {
          limit: MAX_CHARACTERS,
        });
      this.pictures.show(this.article, this.getLocator());
    }
    this.scrollToTarget();
  }

  /** False if the text has no heading or anchor of this name. A hidden preview goes there when it shows. */
  async revealAnchor(name: string): Promise<boolean> {
    await this.opened;
    this.render();
    const isDrawn = !this.stale && this.length <= MAX_CHARACTERS;
    const anchor = findAnchor(isDrawn ? this.article : contentOf(this.text?.getText() ?? ''), name);
    if (!anchor) return false;
    this.target = () => findAnchor(this.article, name);
    this.scrollToTarget();
    this.anchorRevealed.fire(lineOf(anchor));
    return true;
  }

  revealLine(line: number): void {
    this.target = () => blockAt(this.article, line);
    this.render();
  }

  /** Whether the preview keeps a revealed anchor or line at its top. */
  get isPinned(): boolean {
    return this.target !== undefined;
  }

  unpin(): void {
    this.target = undefined;
  }

  setFocus(): void {
    this.parent.element.focus({ preventScroll: true });
  }

  dispose(): void {
    this.delayedRender.dispose();
    this.pictures.dispose();
  }

  private follow(text: ITextDocument, name: INameable): void {
    this.text = text;
    this.length = text.getLength();
    followTitle(text, name);
    text.onDidChangeText((change) => this.renderSoon(change));
    let input = text.getInput();
    text.onDidChangeState(() => {
      if (text.getInput() === input) return;
      // In another folder, the same addresses stand for other images.
      input = text.getInput();
      this.inputChanged.fire(input);
      this.stale = true;
      this.render();
    });
    this.render();
  }

  private renderSoon({ edits }: TextChange): void {
    for (const { from, to, insert } of edits) this.length += insert.length - (to - from);
    this.stale = true;
    this.target = undefined;
    if (this.length > MAX_CHARACTERS_AT_ONCE) {
      this.delayedRender.debounce();
    } else {
      this.delayedRender.cancel();
      this.parent.element.ownerDocument.defaultView?.requestAnimationFrame(() => this.render());
    }
  }

  private scrollToTarget(): void {
    const { element } = this.parent;
    const target = this.target && element.offsetWidth > 0 ? this.target() : undefined;
    if (!target) return;
    for (let outer = target.parentElement; outer; outer = outer.parentElement)
      if (outer.tagName === 'DETAILS' && this.article.contains(outer))
        outer.toggleAttribute('open', true);
    const distance = target.getBoundingClientRect().top - element.getBoundingClientRect().top;
    element.scrollTop += distance - SCROLL_MARGIN;
  }

  private getLocator(): Locator | undefined {
    const input = this.text?.getInput();
    const [first] = this.page.getFolders();
    const folder = input instanceof FileEditorInput ? Paths.dirname(input.path) : first;
    const pageFolder = (folder && this.page.findFolder(folder)) ?? first;
    return folder === undefined ? undefined : new Locator(this.workspace, folder, pageFolder);
  }

  private followLinks(notifications: INotifications): void {
    const origin = {
      getLocator: () => this.getLocator(),
      revealAnchor: (name: string) => this.revealAnchor(name),
      revealPosition: (line: number, column: number) => this.sourceRequested.fire(line, column),
    };
    const links = new Links(origin, this.workspace, this.page, notifications);
    this.article.addEventListener('click', (event) => {
      const link = (event.target as Element).closest('a[href]');
      const address = link?.getAttribute('href') ?? '';
      // The workbench opens web links in the browser.
      if (!link || isUrl(address)) return;
      event.preventDefault();
      void links.follow(link, address);
    });
  }
}
