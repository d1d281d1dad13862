export { DataEditor } from './data-editor';
export { DatabaseFiles } from './database-files';
export { ExportTable } from './export-table';
export { Navigator } from './navigator';
export { NewConnection } from './new-connection';
export { ResultsView, RunSql } from './run-sql';
