import './plugins.css';

export { PluginsView } from './plugins-view';
