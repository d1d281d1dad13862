import MarkdownIt from 'markdown-it';
import {
  Composite,
  FileEditorInput,
  IActionBars,
  IEditorInput,
  INameable,
  injectable,
  ISelectionHandler,
  IWorkbenchPage,
  IWorkspace,
  Lifetime,
  Paths,
  type ITextDocument,
  type TextChange,
} from 'mullion';
import { followTitle } from 'plugin:mullion.text';

/** HTML in the file stays text, and links to scripts are not made: nothing in a file can run. */
const markdown = new MarkdownIt({ html: false, linkify: true });
const IS_URL = /^([a-z][a-z\d+.-]*:|\/\/)/i;
/** A longer text is drawn only in a pause, since drawing takes time that grows with it. */
const MAX_CHARACTERS_AT_ONCE = 10_000;
const PAUSE_MS = 400;
const MAX_CHARACTERS = 1_000_000;
const IMAGE_TYPES: Record<string, string> = { svg: 'image/svg+xml' };

// An image is fetched only if it is a file, so that looking at a text tells no server of it.
markdown.renderer.rules.image = (tokens, index) => {
  const [source, text] = [tokens[index]?.attrGet('src'), tokens[index]?.content].map((each) =>
    markdown.utils.escapeHtml(String(each ?? '')),
  );
  return IS_URL.test(source ?? '')
    ? `<a href="${source}">${text || source}</a>`
    : `<img data-file="${source}" alt="${text}">`;
};

/** Shows a Markdown document as it changes. */
@injectable()
export class Preview {
  private readonly article: HTMLElement;
  private readonly images = new Map<string, Promise<string>>();
  private text: ITextDocument | undefined;
  private stale = true;
  /** Of the text. Reading it to find out would cost as much as the text is long. */
  private length = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly parent: Composite,
    input: IEditorInput,
    private readonly workspace: IWorkspace,
    private readonly page: IWorkbenchPage,
    bars: IActionBars,
    selection: ISelectionHandler,
    name: INameable,
    lifetime: Lifetime,
  ) {
    const { element } = parent;
    this.article = element.appendChild(element.ownerDocument.createElement('article'));
    Object.assign(element, {
      className: `${element.className} markdown-preview`,
      tabIndex: 0,
      role: 'document',
      ariaLabel: 'Preview',
    });
    element.addEventListener('click', (event) => this.follow(event));
    const showSelection = (): void => {
      const text = element.ownerDocument.getSelection()?.toString();
      selection.setSelection(text ? [text] : []);
    };
    for (const type of ['pointerup', 'keyup']) element.addEventListener(type, showSelection);
    bars.setGlobalActionHandler('selectAll', () =>
      element.ownerDocument.getSelection()?.selectAllChildren(this.article),
    );
    parent.onResize(() => this.render());
    lifetime.add({
      dispose: () => this.images.forEach((url) => url.then(URL.revokeObjectURL, () => undefined)),
    });

    workspace.openDocument(input).then(
      (text) => {
        this.text = text;
        this.length = text.getText().length;
        followTitle(text, name);
        text.onDidChangeText((change) => this.renderSoon(change));
        this.render();
      },
      (error: Error) => (this.article.textContent = error.message),
    );
  }

  /** Call it after the preview has been hidden, since it does no work then. */
  render(): void {
    if (!this.stale || !this.text || this.parent.element.offsetWidth === 0) return;
    this.stale = false;
    if (this.length > MAX_CHARACTERS) {
      this.article.textContent = `A text of over ${MAX_CHARACTERS.toLocaleString('en')} characters has no preview.`;
      return;
    }
    this.article.innerHTML = markdown.render(this.text.getText());
    for (const image of this.article.querySelectorAll('img')) {
      const path = this.pathOf(image.dataset.file ?? '');
      if (path)
        this.urlOf(path).then(
          (url) => (image.src = url),
          () => undefined,
        );
    }
  }

  setFocus(): void {
    this.parent.element.focus({ preventScroll: true });
  }

  dispose(): void {
    clearTimeout(this.timer);
  }

  private renderSoon({ edits }: TextChange): void {
    for (const { from, to, insert } of edits) this.length += insert.length - (to - from);
    this.stale = true;
    clearTimeout(this.timer);
    if (this.length > MAX_CHARACTERS_AT_ONCE)
      this.timer = setTimeout(() => this.render(), PAUSE_MS);
    else this.parent.element.ownerDocument.defaultView?.requestAnimationFrame(() => this.render());
  }

  private urlOf(path: string): Promise<string> {
    const type = IMAGE_TYPES[path.slice(path.lastIndexOf('.') + 1).toLowerCase()];
    const url =
      this.images.get(path) ??
      this.workspace
        .readBytes(path)
        .then((bytes) => URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type })));
    this.images.set(path, url);
    return url;
  }

  private pathOf(reference: string): string | undefined {
    const input = this.text?.getInput();
    const relative = markdown.utils.lib.mdurl.decode(reference.replace(/[?#].*/, ''));
    return input instanceof FileEditorInput && relative
      ? Paths.join(Paths.dirname(input.path), relative)
      : undefined;
  }

  /** The workbench opens web links in the browser. Files open here, and `#name` goes to that heading. */
  private follow(event: MouseEvent): void {
    const reference = (event.target as Element).closest('a')?.getAttribute('href');
    if (!reference || IS_URL.test(reference)) return;
    event.preventDefault();
    const path = this.pathOf(reference);
    if (path) return void this.page.openEditor(path);
    const slug = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
    const wanted = slug(markdown.utils.lib.mdurl.decode(reference));
    [...this.article.querySelectorAll('h1, h2, h3, h4, h5, h6')]
      .find((heading) => slug(heading.textContent) === wanted)
      ?.scrollIntoView();
  }
}
