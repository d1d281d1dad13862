// `@codemirror/commands` as other plugins get it, so that a keymap's Undo is the document's.
export * from '@codemirror/commands';
export { historyKeymap, redo, undo } from './history';
