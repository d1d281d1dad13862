export { Rename, RevealActiveEditor } from './commands';
export { ExplorerView } from './explorer-view';
export { WorkingSetFilter } from './working-set-filter';
