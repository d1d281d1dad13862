import { Emitter, Errors, injectable, IWorkspace, t, type Disposable } from 'mullion';
import { MAX_SCHEMA_MEGABYTES, type SchemaContent } from '../backend/protocol';

/** Each path that the user types on the way to a `$schema` is a missing file. */
const MAX_MISSING = 50;

export const unreadable = (location: string, error: unknown): SchemaContent => ({
  fault: t('The schema {location} cannot be read. {cause}', {
    location,
    cause: Errors.messageOf(error),
  }),
});

/** Reads schema files, and watches those that it has read. */
@injectable()
export class SchemaFiles {
  readonly changed = new Emitter();
  private readonly watched = new Map<string, { stamp: string; watching: Disposable }>();

  constructor(private readonly workspace: IWorkspace) {}

  async read(path: string): Promise<SchemaContent> {
    try {
      const info = await this.workspace.stat(path);
      this.watch(path, JSON.stringify(info ?? null));
      if (!info)
        return {
          fault: t('The schema {location} does not exist.', { location: path }),
          isMissing: true,
        };
      if (info.kind !== 'file')
        return { fault: t('The schema {location} is not a file.', { location: path }) };
      if (info.size > MAX_SCHEMA_MEGABYTES * 1e6)
        return {
          fault: t('The schema {location} is larger than {limit} MB.', {
            location: path,
            limit: MAX_SCHEMA_MEGABYTES,
          }),
        };
      return { text: await this.workspace.readText(path) };
    } catch (error) {
      return unreadable(path, error);
    }
  }

  /** Stops watching, until a file is read again. */
  forget(paths = [...this.watched.keys()]): void {
    for (const path of paths) {
      this.watched.get(path)?.watching.dispose();
      this.watched.delete(path);
    }
  }

  private watch(path: string, stamp: string): void {
    if (this.watched.has(path)) return;
    const compare = async (): Promise<void> => {
      const info = await this.workspace.stat(path).catch(() => undefined);
      if (this.watched.get(path) === own && JSON.stringify(info ?? null) !== stamp)
        this.changed.fire();
    };
    const own = { stamp, watching: this.workspace.watchFile(path, () => void compare()) };
    this.watched.set(path, own);
    const missing = [...this.watched].filter(([, each]) => each.stamp === 'null');
    this.forget(missing.slice(0, -MAX_MISSING).map(([each]) => each));
  }
}
