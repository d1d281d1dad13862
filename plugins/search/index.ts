import './search.css';

export { FindInFiles } from './find-in-files';
export { SearchView } from './search-view';
