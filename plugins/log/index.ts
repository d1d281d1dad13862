import './log.css';

export { LogView } from './log-view';
