export { ZipFiles } from './zip-files';
