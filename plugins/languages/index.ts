import './languages.css';

export { ILanguageServers, LanguageServers } from './client/language-servers';
export { MarkerFixes, QuickFix } from './commands/fixing';
export { FindReferences, FindSymbol, GoToDefinition } from './commands/navigating';
export { Format, ManageServer, ShowHover, ShowSignature } from './commands/others';
export { Rename } from './commands/renaming';
export { EditorSupport } from './editor/editor-support';
export { CheckFile } from './queries/check-file';
export { LocateDefinition, LocateReferences } from './queries/locating';
export { ReferencesView } from './references-view';
