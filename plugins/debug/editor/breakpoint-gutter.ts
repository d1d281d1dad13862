import { RangeSet, type Extension } from '@codemirror/state';
import { type EditorView, gutter, GutterMarker, type BlockInfo } from '@codemirror/view';
import { element, showMenu } from 'mullion';
import { appearanceOf, type BreakpointAppearance } from '../views/breakpoint-appearance';
import type { EditorBreakpoints } from './editor-breakpoints';
import { externalRanges } from './external-ranges';

class Dot extends GutterMarker {
  constructor(private readonly appearance: BreakpointAppearance) {
    super();
  }

  override eq({ appearance }: Dot): boolean {
    return appearance.title === this.appearance.title;
  }

  override toDOM(): HTMLElement {
    const { state, kind, title } = this.appearance;
    return element('span', { class: 'debug-dot', 'data-state': state, 'data-kind': kind, title });
  }
}

export function breakpointGutter(own: EditorBreakpoints): Extension {
  const { model, document } = own;
  const { field, extension } = externalRanges(
    (listener) => [
      model.breakpoints.changed.add(listener),
      model.breakpoints.reported.add(listener),
      document.onDidChangeState(listener),
    ],
    () =>
      own.all.map((each) => ({
        line: each.line,
        text: each.text,
        appearance: appearanceOf(model, each),
      })),
    (all, doc) =>
      RangeSet.of(
        all
          .filter(({ line }) => line <= doc.lines)
          .map(({ line, appearance }) => new Dot(appearance).range(doc.line(line).from)),
      ),
  );
  const lineOf = (view: EditorView, { from }: BlockInfo): number =>
    view.state.doc.lineAt(from).number;
  return [
    extension,
    gutter({
      class: 'debug-gutter',
      markers: (view) => view.state.field(field),
      domEventHandlers: {
        mousedown(view, block, event) {
          if ((event as MouseEvent).button !== 0) return false;
          own.toggle(lineOf(view, block));
          return true;
        },
        contextmenu(view, block, event) {
          const { clientX: x, clientY: y } = event as MouseEvent;
          event.stopPropagation();
          showMenu(view.dom, own.actionsAt(lineOf(view, block)), { x, y });
          return true;
        },
        // One faint dot follows the pointer, in place of an element for each line.
        mousemove(view, { top }, { currentTarget }) {
          (currentTarget as HTMLElement).style.setProperty(
            '--pointed',
            `${top + view.documentPadding.top}px`,
          );
          return false;
        },
      },
    }),
  ];
}
