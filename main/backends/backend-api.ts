// The module `mullion`, as a backend gets it.
export { Paths } from '../../shared/base/paths';
export { TextPattern } from '../../shared/patterns/text-pattern';
