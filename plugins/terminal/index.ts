import '@xterm/xterm/css/xterm.css';
import './terminal.css';

export { NewTerminal, OpenInTerminal, ShowTerminal } from './commands';
export { TerminalView } from './terminal-view';
export type { Program, RunningProgram } from './program';
export { ProgramRunner } from './program-runner';
export { Terminals } from './terminals';
