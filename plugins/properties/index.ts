export { PropertiesView } from './properties-view';
