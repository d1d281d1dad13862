// What the commands Insert Snippet and Configure Snippets ask.
import type { EditorView } from '@codemirror/view';
import {
  IExtensionRegistry,
  IInputDialogs,
  injectable,
  INotifications,
  IStatus,
  IWorkbenchPage,
  IWorkspace,
  Locale,
  Paths,
  showQuickPick,
  t,
  type QuickPickItem,
} from 'mullion';
import { LANGUAGES, type LanguageEntry } from '../extension-points';
import { languageLabel, PLAIN_TEXT } from '../language-names';
import { Languages } from '../languages';
import { viewInHand } from '../open-views';
import { languageIdAt } from './completion';
import { snippetContext, type Snippet } from './context';
import { insertSnippet } from './insert-snippet';
import { snippetFolderOf, SnippetLibrary } from './library';
import { GLOBAL_SUFFIX } from './snippet-folder';

interface Choice extends QuickPickItem {
  run(): Promise<void>;
}

const wraps = ({ body }: Snippet): boolean => /\$\{?(TM_SELECTED_TEXT|SELECTION)\b/.test(body);
const languageOf = ({ state }: EditorView): string =>
  languageIdAt(state, state.selection.main.from);

// Not translated: it is stored, in a file that a team may share.
const templateOf = (isGlobal: boolean): string => `{
  // Each snippet has a name, a prefix to type, and a body. In the body, $1 and \${2:text} are the
  // places that Tab visits, and $0 is the last.${isGlobal ? ' Without a scope, it is for all languages.' : ''}
  //
  // "Note with a date": {${isGlobal ? '\n  //   "scope": "javascript,python",' : ''}
  //   "prefix": "note",
  //   "body": ["$LINE_COMMENT $CURRENT_YEAR-$CURRENT_MONTH-$CURRENT_DATE \${1:text}", "$0"],
  //   "description": "A comment that begins with today's date"
  // }
}
`;

@injectable()
export class SnippetPickers {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly library: SnippetLibrary,
    private readonly registry: IExtensionRegistry,
    private readonly workspace: IWorkspace,
    private readonly dialogs: IInputDialogs,
    private readonly notifications: INotifications,
  ) {}

  /** With a selection, the snippets that wrap it come first. */
  async insert(): Promise<void> {
    const view = await viewInHand(this.page);
    if (!view) return void this.notifications.show(IStatus.INFO, t('Go to a text first.'));
    const snippets = (await view.state.facet(snippetContext)?.getSnippets(languageOf(view))) ?? [];
    const rankOf = (snippet: Snippet): number =>
      Number(!view.state.selection.main.empty && wraps(snippet));
    const choices = snippets
      .toSorted((a, b) => rankOf(b) - rankOf(a) || Locale.compare(a.name, b.name))
      .map((snippet) => ({
        label: snippet.name,
        detail: [snippet.prefixes.join(', '), snippet.description].filter(Boolean).join(' · '),
        hint: rankOf(snippet) ? t('Wraps the selection') : undefined,
        run: () => {
          view.focus();
          return insertSnippet(view, snippet.body);
        },
      }));
    const configure = {
      label: t('Configure Snippets'),
      detail: t('There are no snippets for this language yet.'),
      run: () => this.configure(),
    };
    await this.offer(view.dom, t('Insert Snippet'), choices.length > 0 ? choices : [configure]);
  }

  /** Offers the active text's language, the files that exist, new files, and the other languages. */
  async configure(): Promise<void> {
    const { userFolder } = this.library;
    const view = await viewInHand(this.page);
    const current = view && languageOf(view);
    const { all } = new Languages(this.registry.getExtensions<LanguageEntry>(LANGUAGES));
    const own = await this.namesIn(userFolder);
    const languages = [{ id: 'plaintext', name: PLAIN_TEXT }, ...all]
      .map(({ id, name }) => ({ id, name: languageLabel(name) }))
      .toSorted(
        (a, b) =>
          Number(b.id === current) - Number(a.id === current) || Locale.compare(a.name, b.name),
      )
      .map(({ id, name }) => ({
        label: name,
        detail: `${id}.json`,
        isNear: id === current || own.includes(`${id}.json`),
        run: () => this.open(Paths.join(userFolder, `${id}.json`)),
      }));
    const places = [
      { folder: userFolder, detail: t('for all folders') },
      ...this.page.getFolders().map((each) => ({
        folder: snippetFolderOf(each),
        detail: t('for {folder}', { folder: Paths.basename(each) }),
      })),
    ];
    const files: Choice[] = [];
    for (const { folder, detail } of places) {
      for (const name of await this.namesIn(folder))
        if (name.endsWith(GLOBAL_SUFFIX))
          files.push({
            label: name,
            detail,
            run: () => this.open(Paths.join(folder, name)),
          });
      files.push({
        label: t('New Snippet File'),
        detail,
        run: () => this.create(folder),
      });
    }
    const anchor = view?.dom ?? this.page.getWorkbenchWindow().getShell().element;
    await this.offer(anchor, t('Configure Snippets'), [
      ...languages.filter(({ isNear }) => isNear),
      ...files,
      ...languages.filter(({ isNear }) => !isNear),
    ]);
  }

  private async offer(anchor: Element, title: string, choices: readonly Choice[]): Promise<void> {
    const chosen = await showQuickPick(anchor, title, choices, {
      centered: true,
      placeholder: title,
    });
    await chosen?.run();
  }

  private async namesIn(folder: string): Promise<string[]> {
    return (await this.workspace.list(folder).catch(() => [])).map(({ name }) => name);
  }

  private async create(folder: string): Promise<void> {
    const name = await this.dialogs.open({
      title: t('New Snippet File'),
      label: t('Name'),
      validate: (text) =>
        /^[^\\/:*?"<>|]+$/.test(text.trim())
          ? undefined
          : t('Type a name for the file, with no folder.'),
    });
    const stem = name?.trim().replace(/\.code-snippets$/, '');
    if (stem) await this.open(Paths.join(folder, stem + GLOBAL_SUFFIX));
  }

  private async open(path: string): Promise<void> {
    if (!(await this.workspace.stat(path))) {
      await this.workspace.createFile(path);
      await this.workspace.writeText(path, templateOf(path.endsWith(GLOBAL_SUFFIX)));
    }
    await this.page.openEditor(path);
  }
}
