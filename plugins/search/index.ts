import './search.css';

export { FindInFiles, ReplaceAll, ReplaceInFiles } from './find-in-files';
export { SearchView } from './search-view';
