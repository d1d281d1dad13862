import './compare.css';

export { CompareEditor } from './compare-editor';
