import './markdown.css';

export { MarkdownEditor } from './markdown-editor';
