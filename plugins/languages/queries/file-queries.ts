import {
  FileEditorInput,
  IDocuments,
  IExtensionRegistry,
  injectable,
  IWorkbenchPage,
  IWorkspace,
  Paths,
  type CommandCall,
} from 'mullion';
import { languageIdOf } from 'plugin:mullion.text';
import { ILanguageServers, type Served } from '../client/language-servers';
import { withPlainLineEnds } from '../client/positions';
import { isOnDisk } from '../client/uris';

/** Puts a question about a file to its servers, whether or not an editor shows the file. */
@injectable()
export class FileQueries {
  constructor(
    private readonly servers: ILanguageServers,
    private readonly page: IWorkbenchPage,
    private readonly documents: IDocuments,
    private readonly workspace: IWorkspace,
    private readonly registry: IExtensionRegistry,
  ) {}

  /** With its unsaved changes. No document is opened, because an edit of an open one would not be written. */
  async textOf(path: string): Promise<string> {
    const document = await this.documents.findDocument(path);
    return document?.getText() ?? withPlainLineEnds(await this.workspace.readText(path));
  }

  /** Calls `query` with the file's servers, the main one first. They may still be starting. */
  async run<Result>(
    file: string,
    call: CommandCall,
    query: (all: readonly [Served, ...Served[]]) => Promise<Result>,
  ): Promise<Result> {
    const path = await this.spellingOf(file);
    const name = Paths.basename(path);
    const languageId = await languageIdOf(name, this.registry);
    const { page } = this;
    const content = await this.textOf(path);
    call.signal.throwIfAborted();
    const all = await this.servers.borrowAll({
      path,
      languageId,
      folder: page.findFolder(path),
      page,
      content,
    });
    const [main, ...others] = all;
    // Not translated: only scripts and agents get this answer.
    if (!main)
      throw Object.assign(
        new Error(
          isOnDisk(path)
            ? `There is no language server for ${name} (${languageId}). Search its text instead, or install a plugin that has one.`
            : `There is no language server for ${name} (${languageId}), which is not on the disk. Search its text instead.`,
        ),
        { code: 'NO_SERVER' },
      );
    try {
      return await query([main, ...others]);
    } finally {
      for (const served of all) served.dispose();
    }
  }

  /** Of the paths that lead to a file through links, the one by which a server knows it. */
  private async spellingOf(file: string): Promise<string> {
    const { page } = this;
    const input = (await this.documents.findDocument(file))?.getInput();
    const folders = page.getFolders();
    if (
      input instanceof FileEditorInput &&
      folders.some((each) => Paths.contains(each, input.path))
    )
      return input.path;
    const name = (await page.relativePathOf(file)) ?? file;
    if (!Paths.isAbsolute(name)) return Paths.join(folders[0] ?? '', name);
    for (const folder of folders.slice(1)) {
      const real = (await page.relativePathOf(folder)) ?? folder;
      if (Paths.isAbsolute(real) && Paths.contains(real, name))
        return Paths.join(folder, Paths.relative(real, name));
    }
    return name;
  }
}
