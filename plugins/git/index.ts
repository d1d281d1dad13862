import './git.css';

export * from './commands';
export { GitDecorator } from './decorator';
export { DiffInput } from './diff-input';
export * from './editor-commands';
export { EditorSupport } from './editor/editor-support';
export { PageStatus } from './page-status';
export { IRepositories, Repositories } from './repositories';
export { ChooseRepository, Clone, Init } from './setup-commands';
export { ChangesView } from './views/changes-view';
export { HistoryView } from './views/history-view';
