import { Facet, type Extension } from '@codemirror/state';
import { injectable, type ITextDocument } from 'mullion';
import { PageDebugger } from '../page-debugger';
import { BreakpointDialog } from '../views/breakpoint-dialog';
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
  constructor(
    private readonly pageDebugger: PageDebugger,
    private readonly dialog: BreakpointDialog,
  ) {}

  async getExtension(document: ITextDocument): Promise<Extension> {
    const { model, loaded } = this.pageDebugger;
    await loaded;
    const own = new EditorBreakpoints(this.dialog, model, document);
    return [editorBreakpoints.of(own), breakpointGutter(own), stopMarks(model, document)];
  }
}
