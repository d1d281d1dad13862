import './search.css';

export { FindInFiles, ReplaceAll, ReplaceInFiles } from './find-in-files';
export { FindText } from './find-text';
export { SearchView } from './search-view';
