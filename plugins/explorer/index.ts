export { FileClipboard } from './clipboard';
export { Rename, RevealActiveEditor } from './commands';
export { ExplorerView } from './explorer-view';
export { inOneLine } from './one-line';
export { WorkingSetFilter } from './working-set-filter';
