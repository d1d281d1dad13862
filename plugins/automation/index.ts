export { EditDocuments } from './edit-documents';
export { ListEditors } from './list-editors';
export { ListProblems } from './list-problems';
export { OpenEditor } from './open-editor';
export { ReadDocument } from './read-document';
