import './model-editor.css';

export { ModelEditor } from './model-editor';
