import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { Paths, t } from 'mullion';
import type { Connection } from './connection';

export const SOURCE_SCHEME = 'debug-source';

/** Gives a path to each source that only the adapter has, such as code from `eval` or a runtime's own modules. */
export class SessionSources {
  /** A tab outlasts the session and the app, and must never show the text of another session. */
  private readonly id = crypto.randomUUID().slice(0, 8);
  private readonly byPath = new Map<string, Dap.Source>();

  /** @param extension for a source whose name has none, since the editor tells the language by it */
  constructor(
    private readonly connection: Connection,
    private readonly extension = '',
  ) {}

  /** Undefined where there is no text to show. */
  pathOf(source: Dap.Source | undefined): string | undefined {
    const { path = '', name, sourceReference } = source ?? {};
    if (!source || !sourceReference) {
      // An adapter's `webpack://app/a.js` is no path of a plugin's file system.
      const isOnDisk = Paths.isAbsolute(path) && Paths.schemeOf(path) === undefined;
      return isOnDisk ? Paths.join(path) : undefined;
    }
    const last = (name || path).split(/[\\/]/).findLast((each) => !/^\.*$/.test(each)) ?? 'source';
    const fileName = /\.[a-z]\w*$/i.test(last) ? last : last + this.extension;
    const own = `${SOURCE_SCHEME}://${this.id}-${Number(sourceReference)}/${fileName}`;
    this.byPath.set(own, source);
    return own;
  }

  has(path: string): boolean {
    return this.byPath.has(path);
  }

  /** How the adapter knows a file. Undefined for one that it cannot know. */
  sourceOf(path: string): Dap.Source | undefined {
    if (Paths.schemeOf(path) !== undefined) return this.byPath.get(path);
    return { path, name: Paths.basename(path) };
  }

  /** The names of the sources under a root. */
  namesIn(root: string): string[] {
    const paths = [...this.byPath.keys()].filter((path) => Paths.dirname(path) === root);
    return paths.map((path) => Paths.basename(path));
  }

  async read(path: string): Promise<string> {
    const source = this.byPath.get(path);
    const { content } = await this.connection.request('source', {
      source,
      sourceReference: source?.sourceReference ?? 0,
    });
    if (typeof content !== 'string') throw new Error(t('The debugger has given no text for it.'));
    return content;
  }
}
