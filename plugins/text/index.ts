import './text.css';

export {
  DecreaseFontSize,
  IncreaseFontSize,
  ResetFontSize,
  ToggleComment,
  ToggleWrap,
} from './commands';
export { followTitle } from './document-title';
export { SPECIAL_CHARACTERS } from './special-characters';
export { TextEditor } from './text-editor';
export { TextSelection } from './text-selection';
