// What needs CodeMirror is gathered here, so that it loads in one piece when the first text editor opens.
export { ViewPlugin } from '@codemirror/view';
export { changedLines } from './changed-lines';
export { conflictBlocks } from './conflict-blocks';
export { whileInRepository } from './in-repository';
export { LineBlame } from './line-blame';
