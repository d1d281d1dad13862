import './text.css';

export { TextEditor } from './text-editor';
export { TextSelection } from './text-selection';
