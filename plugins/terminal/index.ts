import '@xterm/xterm/css/xterm.css';
import './terminal.css';

export { NewTerminal, OpenInTerminal, ShowTerminal } from './commands';
export { TerminalView } from './terminal-view';
