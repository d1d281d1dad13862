import { injectable, Paths, t, type Disposable, type IFileSystem } from 'mullion';
import { DebuggerPool } from './debugger-pool';
import type { SessionSources } from './protocol/session-sources';

/** Serves the sources that only a debug adapter has, as read-only files. */
@injectable()
export class SourceFiles implements IFileSystem {
  constructor(private readonly pool: DebuggerPool) {}

  async stat(path: string): ReturnType<IFileSystem['stat']> {
    const isFolder = Paths.dirname(path) === path;
    // Such as the .editorconfig that an editor looks for.
    if (!isFolder && !this.sourcesAt(Paths.dirname(path)).has(path)) return undefined;
    return { isFolder, size: 0, modified: 0 };
  }

  async list(folder: string): ReturnType<IFileSystem['list']> {
    return this.sourcesAt(folder)
      .namesIn(folder)
      .map((name) => ({ name, isFolder: false }));
  }

  async readBytes(path: string): Promise<Uint8Array> {
    return new TextEncoder().encode(await this.sourcesAt(Paths.dirname(path)).read(path));
  }

  /** A source never changes, so a tab keeps the text that it has when the session ends. */
  watch(): Disposable {
    return { dispose: () => undefined };
  }

  private sourcesAt(root: string): SessionSources {
    const session = this.pool.sessions.find(({ sources }) => sources.namesIn(root).length > 0);
    if (session) return session.sources;
    throw new Error(t('only the debugger had this text, and its session has ended'));
  }
}
