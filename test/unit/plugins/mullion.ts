// What `mullion` is to the code under test: the values that need no workbench.
export { Emitter } from '../../../shared/base/listeners';
export { Paths } from '../../../shared/base/paths';
export { TextPattern } from '../../../shared/patterns/text-pattern';
export const injectable = () => () => undefined;
