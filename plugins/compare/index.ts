import './compare.css';

export { CompareEditor } from './compare-editor';
export { differenceOf } from './difference';
export { diffByLines } from './line-diff';
export type {
  ComparedInput,
  Difference,
  DifferenceAction,
  EditableSide,
  FixedSide,
  Sides,
  Stretch,
} from './sides';
