import { RangeSet, type Extension } from '@codemirror/state';
import { EditorView, gutter, GutterMarker, type BlockInfo } from '@codemirror/view';
import { element, showMenu } from 'mullion';
import { languageId } from 'plugin:mullion.text';
import { lookOf, type Look } from '../views/breakpoint-look';
import type { EditorBreakpoints } from './editor-breakpoints';
import { following } from './following';

/** In these, a click beside a line is a slip. F9 still works. */
const NO_CODE = ['plaintext', 'markdown', 'json', 'jsonc', 'yaml', 'css', 'xml', 'toml'];

class Dot extends GutterMarker {
  constructor(private readonly look: Look) {
    super();
  }

  override eq({ look }: Dot): boolean {
    return look.title === this.look.title;
  }

  override toDOM(): HTMLElement {
    const { state, kind, title } = this.look;
    return element('span', { class: 'debug-dot', 'data-state': state, 'data-kind': kind, title });
  }
}

export function breakpointGutter(own: EditorBreakpoints): Extension {
  const { model, document } = own;
  const { field, extension } = following(
    (listener) => [
      model.breakpoints.changed.add(listener),
      model.breakpoints.reported.add(listener),
      document.onDidChangeState(listener),
    ],
    () => own.all.map((each) => ({ line: each.line, text: each.text, look: lookOf(model, each) })),
    (all, doc) =>
      RangeSet.of(
        all
          .filter(({ line }) => line <= doc.lines)
          .map(({ line, look }) => new Dot(look).range(doc.line(line).from)),
      ),
  );
  const lineOf = (view: EditorView, { from }: BlockInfo): number =>
    view.state.doc.lineAt(from).number;
  const isCode = (view: EditorView): boolean => !NO_CODE.includes(view.state.facet(languageId));
  return [
    extension,
    EditorView.editorAttributes.of((view) => (isCode(view) ? { 'data-breakable': '' } : null)),
    gutter({
      class: 'debug-gutter',
      markers: (view) => view.state.field(field),
      domEventHandlers: {
        mousedown(view, block, event) {
          const line = lineOf(view, block);
          if (
            (event as MouseEvent).button !== 0 ||
            !(isCode(view) || own.all.some((each) => each.line === line))
          )
            return false;
          own.toggle(line);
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
