import './help.css';

export { SearchHelp, ShowContents, ShowContextHelp } from './commands';
export { HelpView } from './help-view';
