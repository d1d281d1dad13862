import {
  FileEditorInput,
  IMarkers,
  injectable,
  IWorkspace,
  t,
  type IAction,
  type IMarker,
  type IMarkerResolutionGenerator,
  type TextEdit,
} from 'mullion';
import { misspellingIn, type Misspelling } from './misspelling';
import { identityOf } from './problem-rows';

/** Markers end with whoever set them last. This is a singleton, so that a manifest's other problems outlast the page in which one was fixed. */
@injectable({ singleton: true })
class ManifestMarkers {
  constructor(private readonly markers: IMarkers) {}

  /** Removes the marker, and moves those after the edit on its line, so that their fixes still apply. */
  removeFixed(fixed: IMarker, { from, to, insert }: TextEdit, textBefore: string): void {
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

/** Takes up the `Did you mean "X"?` of a problem in a plugin's manifest. */
@injectable()
export class ManifestFixes implements IMarkerResolutionGenerator {
  constructor(
    private readonly workspace: IWorkspace,
    private readonly markers: ManifestMarkers,
  ) {}

  getResolutions(marker: IMarker): IAction[] {
    const misspelling = misspellingIn(marker.message);
    if (!misspelling) return [];
    const label = t('Change to "{correction}"', { correction: misspelling.correction });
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
      this.markers.removeFixed(marker, edit, text);
    } finally {
      document.dispose();
    }
  }
}
