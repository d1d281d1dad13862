import type { Extension } from '@codemirror/state';
import { Decoration, EditorView, hoverTooltip, WidgetType } from '@codemirror/view';
import { element, type ITextDocument } from 'mullion';
import { pathOf } from '../debugger-pool';
import type { Debugger } from '../model/debugger';
import { expressionAt } from '../model/expression-at';
import { valueElement } from '../views/value-element';
import { externalRanges } from './external-ranges';

class ExceptionWidget extends WidgetType {
  constructor(private readonly text: string) {
    super();
  }

  override eq({ text }: ExceptionWidget): boolean {
    return text === this.text;
  }

  toDOM(): HTMLElement {
    return element('div', { class: 'debug-thrown', role: 'alert' }, this.text.slice(0, 2000));
  }
}

/** The line of the frame that the user is in, and the values of its names. */
export function stopMarks(model: Debugger, document: ITextDocument): Extension {
  const { field, extension } = externalRanges(
    (listener) => [model.focused.add(listener)],
    () => {
      const { frame, thread } = model.focus ?? {};
      if (!frame || frame.path === undefined || frame.path !== pathOf(document)) return null;
      return {
        line: frame.data.line,
        isInnermost: thread?.stopState?.frames[0] === frame,
        exception: thread?.stopState?.exception,
      };
    },
    (stop, doc) => {
      if (!stop || !(stop.line >= 1 && stop.line <= doc.lines)) return Decoration.none;
      const { from, to } = doc.line(stop.line);
      const line = Decoration.line({
        attributes: { 'data-stop': stop.isInnermost ? 'here' : 'caller', 'aria-current': 'step' },
      }).range(from);
      return Decoration.set(
        [
          line,
          ...(stop.exception
            ? [
                Decoration.widget({
                  widget: new ExceptionWidget(stop.exception),
                  block: true,
                  side: 1,
                }).range(to),
              ]
            : []),
        ],
        true,
      );
    },
  );
  const hover = hoverTooltip(
    async ({ state }, position) => {
      const { paused } = model;
      const line = state.doc.lineAt(position);
      const found =
        paused?.frame?.path === pathOf(document) && expressionAt(line.text, position - line.from);
      // Most words are no expression here, and that is no failure.
      const value =
        found &&
        (await paused?.session
          .evaluate(line.text.slice(found.from, found.to), paused.frame, 'hover')
          .catch(() => undefined));
      if (!found || !value || model.paused !== paused) return null;
      return {
        pos: line.from + found.from,
        end: line.from + found.to,
        above: true,
        create: () => ({ dom: element('div', 'debug-hover', valueElement(value)) }),
      };
    },
    {
      hideOn: (transaction) =>
        transaction.startState.field(field) !== transaction.state.field(field),
    },
  );
  return [extension, EditorView.decorations.from(field), hover];
}
