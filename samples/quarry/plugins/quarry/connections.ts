import { Emitter, IBackend, injectable, IStorage, Paths, t, type Remote } from 'mullion';
import type * as Backend from './backend';

export interface Connection extends Backend.Database {
  /** The host in the paths of its files. It stays when the connection is renamed. */
  id: string;
  name: string;
}

export const rootOf = ({ id }: Connection) => `sqlite://${id}/`;
export const consoleOf = ({ id }: Connection) => `sqlite://${id}/${id}.sql`;

/** A table's name may hold a slash, which a file's name may not. */
export const fileNameOf = (table: string, type: string) =>
  `${table.replace(/[%/\\]/g, encodeURIComponent)}.${type}`;

export function tableOf(path: string) {
  const name = /^(.*)\.(table|view)$/s.exec(Paths.basename(path))?.[1];
  return name?.replace(/%(25|2F|5C)/g, decodeURIComponent);
}

@injectable({ singleton: true })
export class Connections {
  readonly sqlite: Remote<typeof Backend>;
  /** Fires with a connection's root when that connection or its database has changed. */
  readonly changed = new Emitter<[root: string]>();

  constructor(
    private readonly storage: IStorage,
    backend: IBackend,
  ) {
    // node:sqlite blocks its thread, and only the end of its process stops a statement.
    this.sqlite = backend.connect<typeof Backend>({ isolated: true });
  }

  async getAll() {
    return (await this.storage.get<Connection[]>('connections')) ?? [];
  }

  async find(path: string) {
    return (await this.getAll()).find((each) => path.startsWith(rootOf(each)));
  }

  async get(path: string) {
    const connection = await this.find(path);
    if (!connection) throw new Error(t('This connection has been removed.'));
    return connection;
  }

  async add(details: Omit<Connection, 'id'>) {
    const all = await this.getAll();
    let id =
      details.name
        .toLowerCase()
        .match(/[a-z\d]+/g)
        ?.join('-') ?? 'db';
    while (all.some((each) => each.id === id)) id += '-2';
    await this.store([...all, { ...details, id }], { ...details, id });
  }

  async update(connection: Connection, change: Partial<Connection>) {
    const all = await this.getAll();
    await this.store(
      all.map((each) => (each.id === connection.id ? { ...each, ...change } : each)),
      connection,
    );
    Object.assign(connection, change);
  }

  async remove(connection: Connection) {
    const others = (await this.getAll()).filter(({ id }) => id !== connection.id);
    await this.storage.set(consoleOf(connection), undefined);
    await this.store(others, connection);
  }

  private async store(all: Connection[], changed: Connection) {
    await this.storage.set('connections', all);
    this.changed.fire(rootOf(changed));
  }
}
