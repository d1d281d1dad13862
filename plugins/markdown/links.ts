import {
  Errors,
  FileEditorInput,
  IRevealable,
  IStatus,
  Locale,
  Paths,
  showQuickPick,
  t,
  type IEditorPart,
  type INotifications,
  type IWorkbenchPage,
  type IWorkspace,
} from 'mullion';
import { findAnchor, IAnchored, lineOf } from './anchors';
import { contentOf } from './content';
import type { Locator } from './locator';
import { positionOf, interpretationsOf } from './references';

const MARKDOWN = /\.(md|markdown|mkd)$/i;

/** The text that holds the links. */
export interface LinkSource extends IAnchored, IRevealable {
  /** Undefined if the text is in no folder. */
  getLocator(): Locator | undefined;
}

/** Follows a link to a file, a folder or a place. Where it leads nowhere, the user is told. */
export class Links {
  constructor(
    private readonly origin: LinkSource,
    private readonly workspace: IWorkspace,
    private readonly page: IWorkbenchPage,
    private readonly notifications: INotifications,
  ) {}

  async follow(link: Element, address: string): Promise<void> {
    try {
      const [{ path, fragment }] = interpretationsOf(address);
      await (path ? this.open(link, address) : this.revealFragment(fragment));
    } catch (error) {
      this.notifications.show(IStatus.WARNING, Errors.messageOf(error));
    }
  }

  private async revealFragment(fragment: string): Promise<void> {
    const position = positionOf(fragment);
    if (position) this.origin.revealPosition(position.line, position.column);
    else if (!(await this.origin.revealAnchor(fragment)))
      this.notifications.show(
        IStatus.INFO,
        t('This text has no heading or anchor #{fragment}.', { fragment }),
      );
  }

  private async open(link: Element, address: string): Promise<void> {
    const locator = this.origin.getLocator();
    if (!locator)
      throw new Error(t('Save this text first: its folder says where {address} is.', { address }));
    const { path, info, fragment } = await locator.locate(address);
    if (!info) throw new Error(t('The link leads to {path}, which does not exist.', { path }));
    if (info.kind === 'other')
      throw new Error(t('The link leads to {path}, which is not a file.', { path }));
    const file =
      info.kind === 'folder'
        ? ((await locator.readmeIn(path)) ?? (await this.pick(link, path)))
        : path;
    if (file === undefined) return;

    const editor = await this.page.openEditor(file);
    const position = positionOf(fragment);
    if (position) editor.getAdapter(IRevealable)?.revealPosition(position.line, position.column);
    else if (fragment && MARKDOWN.test(file) && !(await this.reveal(editor, file, fragment)))
      this.notifications.show(
        IStatus.INFO,
        t('{name} has no heading or anchor #{fragment}.', { name: Paths.basename(file), fragment }),
      );
  }

  /** The user may have chosen another editor for the file, which knows only lines. */
  private async reveal(editor: IEditorPart, file: string, name: string): Promise<boolean> {
    const anchored = editor.getAdapter(IAnchored);
    if (anchored) return anchored.revealAnchor(name);
    const document = await this.workspace.openDocument(new FileEditorInput(file));
    const text = document.getText();
    document.dispose();
    const anchor = findAnchor(contentOf(text), name);
    if (anchor) editor.getAdapter(IRevealable)?.revealPosition(lineOf(anchor), 1);
    return anchor !== undefined;
  }

  /** Lists a folder, as a code host would, until the user has chosen a file in it or under it. */
  private async pick(link: Element, folder: string): Promise<string | undefined> {
    const items = (await this.workspace.list(folder))
      .filter(({ kind }) => kind !== 'other')
      .map(({ name, kind }) => ({ label: kind === 'folder' ? `${name}/` : name, name, kind }))
      .sort((a, b) => Locale.compare(a.label, b.label));
    const title = t('Files in {name}', { name: Paths.basename(folder) });
    const chosen = await showQuickPick(link, title, items, { placeholder: title });
    if (!chosen) return undefined;
    const path = Paths.join(folder, chosen.name);
    return chosen.kind === 'folder' ? this.pick(link, path) : path;
  }
}
