import {
  FileEditorInput,
  IMarkers,
  injectable,
  IWorkspace,
  type IAction,
  type IMarker,
  type IMarkerResolutionGenerator,
  type TextEdit,
} from 'mullion';
import { misspellingIn, type Misspelling } from './misspelling';
import { identityOf } from './problem-rows';

/** Takes up the `Did you mean "X"?` of a problem in a plugin's manifest. */
@injectable()
export class ManifestFixes implements IMarkerResolutionGenerator {
  constructor(
    private readonly workspace: IWorkspace,
    private readonly markers: IMarkers,
  ) {}

  getResolutions(marker: IMarker): IAction[] {
    const misspelling = misspellingIn(marker.message);
    if (!misspelling) return [];
    const label = `Change to "${misspelling.correction}"`;
    return [{ id: 'spelling', label, run: () => this.correct(marker, misspelling) }];
  }

  private async correct(marker: IMarker, misspelling: Misspelling): Promise<void> {
    // This plugin loads at every start, which should not pay for a JSON parser.
    const { spellingEdit } = await import('./spelling-edit');
    const document = await this.workspace.openDocument(new FileEditorInput(marker.path));
    try {
      const text = document.getText();
      const edit = spellingEdit(text, marker, misspelling);
      const hadUnsavedChanges = document.isDirty();
      document.applyEdits([edit]);
      if (!hadUnsavedChanges) await document.save();
      this.retire(marker, edit, text);
    } finally {
      document.dispose();
    }
  }

  /** Removes the marker, and moves those after the edit on its line, so that their fixes still apply. */
  private retire(fixed: IMarker, { from, to, insert }: TextEdit, textBefore: string): void {
    const lines = textBefore.slice(0, from).split('\n');
    const editColumn = (lines.at(-1)?.length ?? 0) + 1;
    const growth = insert.length - (to - from);
    const rest = this.markers
      .getMarkers(fixed.path)
      .filter((each) => each.type === fixed.type && identityOf(each) !== identityOf(fixed))
      .map((each) =>
        each.line === lines.length && each.column !== undefined && each.column > editColumn
          ? { ...each, column: each.column + growth }
          : each,
      );
    this.markers.setMarkers(fixed.type, fixed.path, rest);
  }
}
