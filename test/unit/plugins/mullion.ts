// What `mullion` is to the code under test: the one value that needs no workbench.
export { Paths } from '../../../shared/paths';
