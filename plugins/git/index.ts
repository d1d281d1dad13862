import './git.css';

export * from './commands';
export { GitDecorator } from './decorator';
export { DiffInput } from './diff-input';
export * from './editor-commands';
export { EditorSupport } from './editor/editor-support';
export { EditorFollower } from './page/editor-follower';
export { PageStatus } from './page-status';
export { IRepositories, Repositories } from './repositories';
export { OpenAtBlame } from './revisions/open-at-blame';
export { RevisionFiles } from './revisions/revision-files';
export { ChooseRepository, Clone, Init } from './setup-commands';
export { ChangesView } from './views/changes-view';
export { HistoryView } from './views/history-view';
