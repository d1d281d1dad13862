import { EditorState, type Extension } from '@codemirror/state';
import {
  FileEditorInput,
  IClipboard,
  injectable,
  INotifications,
  IStatus,
  IWorkbenchPage,
  type Disposable,
  type ITextDocument,
} from 'mullion';
import { completeSnippet } from './completion';
import { snippetContext, type SnippetContext } from './context';
import { SnippetLibrary } from './library';

const COMPLETION = [{ autocomplete: completeSnippet }];

/** Gives one editor the snippets of the library and of its page's folders. */
@injectable()
export class EditorSnippets {
  private following: Disposable[] = [];
  private readonly listening: Disposable;

  constructor(
    private readonly library: SnippetLibrary,
    private readonly page: IWorkbenchPage,
    private readonly clipboard: IClipboard,
    private readonly notifications: INotifications,
  ) {
    this.follow(page.getFolders());
    this.listening = page.onDidChangeFolders(() => this.follow(page.getFolders()));
  }

  getExtension(document: ITextDocument): Extension {
    const { page } = this;
    const getPath = (): string | undefined => {
      const input = document.getInput();
      return input instanceof FileEditorInput ? input.path : undefined;
    };
    const context: SnippetContext = {
      getSnippets: (languageId) => this.library.getSnippets(languageId, page.getFolders()),
      getName: () => document.getInput().getName(),
      getPath,
      getFolder: () => {
        const path = getPath();
        return (path && page.findFolder(path)) ?? page.getFolders()[0];
      },
      readClipboard: () => this.clipboard.readText(),
      warn: (message) => void this.notifications.show(IStatus.WARNING, message),
    };
    return [snippetContext.of(context), EditorState.languageData.of(() => COMPLETION)];
  }

  dispose(): void {
    this.listening.dispose();
    this.follow([]);
  }

  private follow(folders: readonly string[]): void {
    const before = this.following;
    this.following = folders.map((folder) => this.library.follow(folder));
    for (const each of before) each.dispose();
  }
}
