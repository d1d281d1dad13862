// The module `mullion`, as a backend gets it.
export { Debouncer } from '../../shared/base/debouncer';
export { Paths } from '../../shared/base/paths';
export { TextPattern } from '../../shared/patterns/text-pattern';
