// What `mullion` is to the code under test: the values that need no workbench.
export { Errors } from '../../../renderer/platform/errors';
export { Debouncer } from '../../../shared/base/debouncer';
export { Emitter } from '../../../shared/base/listeners';
export { Paths } from '../../../shared/base/paths';
export { TextPattern } from '../../../shared/patterns/text-pattern';
export const injectable = () => () => undefined;
