import {
  Errors,
  IStatus,
  Locale,
  Paths,
  t,
  type Disposable,
  type IMarkers,
  type IWorkspace,
} from 'mullion';
import { MAX_FILE_BYTES } from '../entry-file';
import type { Snippet } from './context';
import type { SnippetFile } from './snippet-file';

const MARKER_TYPE = 'mullion.snippets';
export const GLOBAL_SUFFIX = '.code-snippets';

/** The snippets in the files of one folder, as they are on disk now. Their faults are markers. */
export class SnippetFolder {
  private reading: Promise<Snippet[]>;
  private marked: string[] = [];
  private readonly watch: Disposable;
  private isDisposed = false;

  /** @param hasLanguageFiles whether `<language>.json` counts too, as in the user's folder */
  constructor(
    private readonly folder: string,
    private readonly hasLanguageFiles: boolean,
    private readonly workspace: IWorkspace,
    private readonly markers: IMarkers,
  ) {
    this.reading = this.read();
    this.watch = workspace.watchFolder(folder, (changes) => {
      if (changes.some(({ path }) => path === folder || this.counts(path)))
        this.reading = this.reading.then(() => this.read());
    });
  }

  getSnippets(): Promise<readonly Snippet[]> {
    return this.reading;
  }

  dispose(): void {
    this.isDisposed = true;
    this.watch.dispose();
    this.mark(new Map());
  }

  private counts(name: string): boolean {
    return name.endsWith(GLOBAL_SUFFIX) || (this.hasLanguageFiles && name.endsWith('.json'));
  }

  private async read(): Promise<Snippet[]> {
    // Most folders have none.
    const entries = await this.workspace.list(this.folder).catch(() => []);
    const files = new Map<string, SnippetFile>();
    for (const { name, kind } of entries.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = Paths.join(this.folder, name);
      if (kind === 'file' && this.counts(name)) files.set(path, await this.readFile(path));
    }
    if (!this.isDisposed) this.mark(files);
    return [...files.values()].flatMap(({ snippets }) => snippets);
  }

  private async readFile(path: string): Promise<SnippetFile> {
    const language = /^(.*)\.json$/.exec(Paths.basename(path))?.[1];
    try {
      const { size = 0 } = (await this.workspace.stat(path)) ?? {};
      if (size > MAX_FILE_BYTES)
        throw new Error(t('It is larger than {size}.', { size: Locale.size(MAX_FILE_BYTES) }));
      const { text } = await this.workspace.decode(await this.workspace.readBytes(path));
      const { parseSnippetFile } = await import('./snippet-file');
      return parseSnippetFile(text, language === undefined ? undefined : [language]);
    } catch (error) {
      const message = t('The snippet file cannot be read. {cause}', {
        cause: Errors.messageOf(error),
      });
      return { snippets: [], problems: [{ line: 1, column: 1, message }] };
    }
  }

  private mark(files: ReadonlyMap<string, SnippetFile>): void {
    for (const path of new Set([...this.marked, ...files.keys()])) {
      const problems = files.get(path)?.problems ?? [];
      const markers = problems.map((problem) => ({ ...problem, severity: IStatus.ERROR }));
      this.markers.setMarkers(MARKER_TYPE, path, markers);
    }
    this.marked = [...files.keys()];
  }
}
