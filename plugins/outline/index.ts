import './outline.css';

export { OutlineView } from './outline-view';
