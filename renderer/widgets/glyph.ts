// The workbench's own symbols. Unlike an `Icon`, one is there at once.
import moveDown from 'lucide-static/icons/arrow-down.svg';
import moveUp from 'lucide-static/icons/arrow-up.svg';
import add from 'lucide-static/icons/plus.svg';
import remove from 'lucide-static/icons/trash-2.svg';
import matchCase from 'lucide-static/icons/case-sensitive.svg';
import up from 'lucide-static/icons/chevron-up.svg';
import regex from 'lucide-static/icons/regex.svg';
import wholeWord from 'lucide-static/icons/whole-word.svg';
import check from 'lucide-static/icons/check.svg';
import down from 'lucide-static/icons/chevron-down.svg';
import right from 'lucide-static/icons/chevron-right.svg';
import question from 'lucide-static/icons/circle-question-mark.svg';
import error from 'lucide-static/icons/circle-x.svg';
import more from 'lucide-static/icons/ellipsis-vertical.svg';
import info from 'lucide-static/icons/info.svg';
import maximize from 'lucide-static/icons/maximize-2.svg';
import restore from 'lucide-static/icons/minimize-2.svg';
import minimize from 'lucide-static/icons/minus.svg';
import pin from 'lucide-static/icons/pin.svg';
import warning from 'lucide-static/icons/triangle-alert.svg';
import close from 'lucide-static/icons/x.svg';
import { element } from '../platform/dom';
import { svgIn } from '../resources/image-file';
import { lineDrawingOf } from '../resources/line-drawing';

const URLS = {
  add,
  check,
  close,
  down,
  error,
  info,
  matchCase,
  maximize,
  minimize,
  more,
  moveDown,
  moveUp,
  pin,
  question,
  regex,
  remove,
  restore,
  right,
  up,
  warning,
  wholeWord,
};
export type GlyphName = keyof typeof URLS;

const SVGS = Object.fromEntries(Object.entries(URLS).map(([name, url]) => [name, svgIn(url)]));

export function glyph(name: GlyphName): HTMLElement {
  const drawing = lineDrawingOf(SVGS[name] ?? '');
  return element(
    'span',
    { class: 'm-icon', 'data-glyph': name, 'aria-hidden': true },
    drawing?.cloneNode(true),
  );
}

export function glyphButton(
  name: GlyphName,
  label: string,
  run: (button: HTMLElement) => void,
): HTMLButtonElement {
  const button = element(
    'button',
    { class: 'm-tool', type: 'button', title: label, 'aria-label': label },
    glyph(name),
  );
  button.addEventListener('click', () => run(button));
  return button;
}
