import fs from 'node:fs';
import { DatabaseSync } from 'node:sqlite';
import { t, type BackendCall, type TableRowRequest } from 'mullion';
import { quote, toText, type Value } from './sql';

export interface Database {
  file: string;
  readOnly?: boolean;
}
/** Rows that can be read again and again: those of a table or view, or of a query. */
export type Rows = Database & ({ table: string } | { query: string });

async function using<T>(
  { file, readOnly }: Database,
  work: (db: DatabaseSync) => T,
  writes = false,
) {
  // SQLite would create a missing file.
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new Error(t('The database {file} does not exist.', { file }));
  const db = new DatabaseSync(file, {
    readOnly: readOnly === true,
    readBigInts: true,
    returnArrays: true,
    timeout: 5000,
  });
  try {
    // Unlike a read-only connection, this one can still roll back what a cancelled write has left.
    if (!writes) db.exec('PRAGMA query_only = ON');
    return await work(db);
  } catch (error) {
    const { message } = error as Error;
    if (!/^(file is not a database|database disk image is malformed)/.test(message)) throw error;
    throw new Error(t('{file} is damaged, or is not a SQLite database.', { file }), {
      cause: error,
    });
  } finally {
    db.close();
  }
}

const from = (rows: Rows) => ('table' in rows ? quote(rows.table) : `(${rows.query})`);
const selectAll = (db: DatabaseSync, rows: Rows) => db.prepare(`SELECT * FROM ${from(rows)}`);
const one = (db: DatabaseSync, sql: string) => Number(db.prepare(sql).all()[0]?.[0]);

export const listTables = (database: Database) =>
  using(database, (db) =>
    db
      .prepare(
        `SELECT name, type, sql FROM sqlite_schema WHERE type IN ('table', 'view') AND name NOT GLOB 'sqlite_*' ORDER BY type, name COLLATE NOCASE`,
      )
      .all()
      .map(([name, type, sql]) => ({ name: String(name), type: String(type), sql: String(sql) })),
  );

export const listColumns = (rows: Database & { table: string }) =>
  using(rows, (db) => {
    selectAll(db, rows); // This fails for a missing table, which the pragma does not.
    return db
      .prepare('SELECT name, type, pk FROM pragma_table_xinfo(?) WHERE hidden <> 1')
      .all(rows.table)
      .map(([name, type, key]) => ({ name: String(name), type: String(type), isKey: key !== 0n }));
  });

export const countRows = (rows: Rows) =>
  using(rows, (db) => one(db, `SELECT count(*) FROM ${from(rows)}`));

/** The columns that tell a table's rows apart. A view or a query has none. */
function keyOf(db: DatabaseSync, rows: Rows): string[] {
  if (!('table' in rows)) return [];
  const ask = (sql: string) => db.prepare(sql).all(rows.table).flat();
  const [type, withoutRowid] = ask('SELECT type, wr FROM pragma_table_list(?)');
  if (type !== 'table') return [];
  if (withoutRowid)
    return ask('SELECT name FROM pragma_table_info(?) WHERE pk ORDER BY pk').map(String).map(quote);
  const taken = ask('SELECT lower(name) FROM pragma_table_xinfo(?)');
  return ['rowid', '_rowid_', 'oid'].filter((name) => !taken.includes(name)).slice(0, 1);
}

export const fetchRows = (request: Rows & TableRowRequest & { total?: number }) =>
  using(request, (db) => {
    const { start, count, sort, total = Infinity } = request;
    const key = keyOf(db, request);
    // OFFSET steps over every row that it skips, so the second half is read from the end.
    const backwards = key.length > 0 && start > total / 2;
    const limit = backwards ? Math.max(0, Math.min(count, total - start)) : count;
    const all = selectAll(db, request)
      .columns()
      .map((_, index) => index + 1);
    const terms = sort ? [sort.column + 1, ...(key.length > 0 ? key : all)] : key;
    const direction = backwards === (sort?.descending ?? false) ? 'ASC' : 'DESC';
    const order = terms.map((term) => `${term} ${direction}`).join(', ');
    const rows = db
      .prepare(`SELECT * FROM ${from(request)} ${order && `ORDER BY ${order}`} LIMIT ? OFFSET ?`)
      .all(limit, backwards ? total - start - limit : start);
    return backwards ? rows.reverse() : rows;
  });

/** SQLite accepts nothing that writes as a subquery. */
function isQuery(db: DatabaseSync, query: string) {
  try {
    return Boolean(selectAll(db, { file: '', query }));
  } catch {
    return false;
  }
}

/** Runs each statement once, and returns the first rows of the last one that has any columns. */
export const execute = (script: Database & { statements: string[]; limit: number }) =>
  using(
    script,
    (db) => {
      let result = {
        columns: [] as string[],
        rows: [] as Value[][],
        isCut: false,
        onlyReads: false,
      };
      for (const sql of script.statements) {
        const statement = db.prepare(sql);
        const columns = statement.columns().map(({ name }) => name);
        const next = { columns, rows: [] as Value[][], isCut: false, onlyReads: isQuery(db, sql) };
        for (const row of statement.iterate()) {
          if (next.rows.length < script.limit) next.rows.push(row);
          else next.isCut = true;
          if (next.isCut && next.onlyReads) break;
        }
        if (columns.length > 0) result = next;
      }
      if (db.isTransaction)
        throw new Error(t('The transaction was rolled back. Select and run it with its COMMIT.'));
      return { ...result, changes: one(db, 'SELECT total_changes()') };
    },
    true,
  );

/** NULL is an empty field, and an empty text is a pair of quotes. */
function toCsv(value: Value) {
  const text = value === null ? undefined : toText(value);
  return text !== undefined && /^$|[",\r\n]/.test(text) ? quote(text) : text;
}

function toJson(value: Value) {
  if (value === null) return 'null';
  return typeof value === 'string' || value instanceof Uint8Array
    ? JSON.stringify(toText(value))
    : toText(value);
}

export interface Export {
  database: string;
  table: string;
  format: 'csv' | 'json';
  file: string;
  overwrite: boolean;
}

/** Writes to `draft`, which gets its real name once it is whole. Emits the rows written so far. */
export function exportTable(
  job: Export & { draft: string },
  call: BackendCall<{ rows: number; total?: number }>,
) {
  const source = { file: job.database, table: job.table };
  return using(source, async (db) => {
    if (fs.existsSync(job.file)) {
      if (fs.realpathSync(job.file) === fs.realpathSync(job.database))
        throw new Error(t('An export cannot replace its own database.'));
      if (!job.overwrite) throw new Error(t('{file} already exists.', { file: job.file }));
    }
    const statement = selectAll(db, source);
    const names = statement.columns().map(({ name }) => name);
    // To count a view would be to compute it twice.
    const total = keyOf(db, source).length > 0 ? await countRows(source) : undefined;
    const keys = names.map((name) => `${JSON.stringify(name)}:`);
    const isCsv = job.format === 'csv';
    let rows = 0;
    function* chunks() {
      let chunk = isCsv ? `${names.map(toCsv).join(',')}\r\n` : '[';
      for (const row of statement.iterate()) {
        chunk += isCsv
          ? `${row.map(toCsv).join(',')}\r\n`
          : `${rows ? ',' : ''}\n{${row.map((value, at) => keys[at] + toJson(value)).join(',')}}`;
        rows++;
        if (chunk.length < 1_000_000) continue;
        yield chunk;
        chunk = '';
        call.emit({ rows, total });
      }
      yield isCsv ? chunk : `${chunk}\n]\n`;
    }
    await fs.promises.writeFile(job.draft, chunks(), {
      flag: 'wx',
      flush: true,
      signal: call.signal,
    });
    fs.renameSync(job.draft, job.file);
    return { file: job.file, rows };
  });
}
