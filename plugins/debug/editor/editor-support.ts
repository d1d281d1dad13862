import { Facet, type Extension } from '@codemirror/state';
import { injectable, Paths, type ITextDocument } from 'mullion';
import { pathOf } from '../debugger-pool';
import { PageDebugger } from '../page-debugger';
import { SOURCE_SCHEME } from '../protocol/session-sources';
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
    const scheme = Paths.schemeOf(pathOf(document) ?? '');
    // No debugger can know an archive's entry or an old revision.
    if (scheme !== undefined && scheme !== SOURCE_SCHEME) return [];
    const { model, loaded } = this.pageDebugger;
    await loaded;
    const own = new EditorBreakpoints(this.dialog, model, document);
    return [editorBreakpoints.of(own), breakpointGutter(own), stopMarks(model, document)];
  }
}
