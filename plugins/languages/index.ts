import './languages.css';

export { ILanguageServers, LanguageServers } from './client/language-servers';
export { ShowHover, ShowSignature } from './commands/describing';
export { MarkerFixes, QuickFix } from './commands/fixing';
export { Format } from './commands/formatting';
export { ShowCallHierarchy, ShowTypeHierarchy } from './commands/hierarchies';
export { ManageServer } from './commands/managing';
export {
  FindReferences,
  FindSymbol,
  GoToDefinition,
  GoToImplementation,
  GoToTypeDefinition,
} from './commands/navigating';
export { OrganizeImports } from './commands/organizing';
export { PeekDefinition, PeekReferences } from './commands/peeking';
export { Rename } from './commands/renaming';
export { EditorSupport } from './editor/editor-support';
export { HierarchyView } from './hierarchy/hierarchy-view';
export { CheckFile } from './queries/check-file';
export { LocateDefinition, LocateReferences } from './queries/locating';
export { ReferencesView } from './references-view';
