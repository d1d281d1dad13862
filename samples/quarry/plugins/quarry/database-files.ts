import { injectable, IStorage, Paths, t, type IFileSystem } from 'mullion';
import { Connections, consoleOf, fileNameOf, rootOf, tableOf } from './connections';
import { quote } from './sql';

/** Serves `sqlite://shop/orders.table`, whose text is the table's definition, and a SQL console. */
@injectable()
export class DatabaseFiles implements IFileSystem {
  constructor(
    private readonly connections: Connections,
    private readonly storage: IStorage,
  ) {}

  async stat(path: string) {
    const connection = await this.connections.find(path);
    if (!connection) return undefined;
    const isFolder = path === rootOf(connection);
    const exists = isFolder || (await this.textOf(path)) !== undefined;
    return exists ? { isFolder, size: 0, modified: 0 } : undefined;
  }

  async list(root: string) {
    const tables = await this.tablesAt(root);
    const names = tables.map(({ name, type }) => fileNameOf(name, type));
    const sql = Paths.basename(consoleOf(await this.connections.get(root)));
    return [sql, ...names].map((name) => ({ name, isFolder: false }));
  }

  async readBytes(path: string) {
    const text = await this.textOf(path);
    if (text === undefined) throw Object.assign(new Error(path), { code: 'ENOENT' });
    return new TextEncoder().encode(text);
  }

  async writeBytes(path: string, bytes: Uint8Array) {
    if (path !== consoleOf(await this.connections.get(path)))
      throw new Error(t('Only the console can be saved here.'));
    await this.storage.set(path, new TextDecoder().decode(bytes));
  }

  async move(from: string, to: string) {
    const [before, after] = [tableOf(from), tableOf(to)];
    if (!before || !after || Paths.dirname(from) !== Paths.dirname(to))
      throw new Error(t('Only a table can be renamed.'));
    const statements = [`ALTER TABLE ${quote(before)} RENAME TO ${quote(after)}`];
    const connection = await this.connections.get(from);
    await this.connections.sqlite.execute({ ...connection, statements, limit: 0 });
  }

  private async tablesAt(path: string) {
    return this.connections.sqlite.listTables(await this.connections.get(path));
  }

  private async textOf(path: string) {
    const file = Paths.basename(path);
    if (path === consoleOf(await this.connections.get(path)))
      return (await this.storage.get<string>(path)) ?? '';
    return (await this.tablesAt(path)).find(({ name, type }) => fileNameOf(name, type) === file)
      ?.sql;
  }
}
