import './compare.css';

export { CompareEditor } from './compare-editor';
export { CompareFiles } from './compare-files';
export { differenceOf } from './difference';
export { FilePairInput } from './file-pair-input';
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
