import { Facet, type Extension } from '@codemirror/state';
import { IContainer, injectable, type ITextDocument } from 'mullion';
import { benchOf } from '../debuggers';
import { breakpointGutter } from './breakpoint-gutter';
import { EditorBreakpoints } from './editor-breakpoints';
import { stopMarks } from './stop-marks';

/** Lets a command reach the breakpoints of the view that the user is in. */
export const editorBreakpoints = Facet.define<EditorBreakpoints, EditorBreakpoints | undefined>({
  combine: ([first]) => first,
});

/** The text editor's breakpoints, the line at which a program has stopped, and values on hover. */
@injectable()
export class EditorSupport {
  constructor(private readonly site: IContainer) {}

  async getExtension(document: ITextDocument): Promise<Extension> {
    const { model, loaded } = benchOf(this.site);
    await loaded;
    const own = new EditorBreakpoints(this.site, model, document);
    return [editorBreakpoints.of(own), breakpointGutter(own), stopMarks(model, document)];
  }
}
