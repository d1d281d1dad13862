import './debug.css';

export type { AdapterSetup, Setup, SetupContext } from './adapters/entry';
export { GoSetup } from './adapters/go';
export { JavaScriptSetup } from './adapters/javascript';
export { GdbSetup, LldbSetup } from './adapters/native';
export { PythonSetup } from './adapters/python';
export * from './commands';
export { Debuggers, IDebuggers } from './debuggers';
export { EditorSupport } from './editor/editor-support';
export { Startup } from './page-debugger';
export type { Configuration } from './protocol/session';
export { SourceFiles } from './source-files';
export { BreakpointsView } from './views/breakpoints-view';
export { ConsoleView } from './views/console-view';
export { StackView } from './views/stack-view';
export { VariablesView } from './views/variables-view';
