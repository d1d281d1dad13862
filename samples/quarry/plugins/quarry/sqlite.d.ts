// What Quarry uses of node:sqlite. With @types/node 24 or later, this file is not needed.
declare module 'node:sqlite' {
  type Value = import('./sql').Value;
  export interface StatementSync {
    all(...parameters: Value[]): Value[][];
    iterate(): Iterable<Value[]>;
    columns(): { name: string }[];
  }
  export class DatabaseSync {
    constructor(file: string, options: object);
    readonly isTransaction: boolean;
    prepare(sql: string): StatementSync;
    exec(sql: string): void;
    close(): void;
  }
}
