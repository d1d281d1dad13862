import { FileEditorInput, IMarkers, injectable } from 'mullion';
import type { DocumentView } from './document-view';
import { JSON_WITH_COMMENTS, STRICT_JSON } from './language-names';
import type { Syntax } from './syntax';

const MARKER_TYPE = 'mullion.json';
const PAUSE_MS = 400;

/** Each check that is on, and the file that it marks. The markers are its own, since they outlast any one editor on their file. */
@injectable()
export class JsonChecks extends Map<JsonCheck, string> {
  constructor(readonly markers: IMarkers) {
    super();
  }
}

/** Keeps the markers of a JSON file's syntax errors, until the last editor on the file lets go. */
export class JsonCheck {
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly shown: DocumentView,
    private readonly syntax: Syntax,
    private readonly marking: JsonChecks,
  ) {}

  /** Call it when the language or the file is another. */
  update(): void {
    const { name, isTooLarge } = this.syntax;
    const input = this.shown.text.getInput();
    const isOn = (name === STRICT_JSON || name === JSON_WITH_COMMENTS) && !isTooLarge;
    const path = isOn && input instanceof FileEditorInput ? input.path : undefined;
    if (path !== this.marking.get(this)) this.dispose();
    if (path === undefined) return;
    this.marking.set(this, path);
    void this.check();
  }

  checkAfterPause(): void {
    if (!this.marking.has(this)) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.check(), PAUSE_MS);
  }

  dispose(): void {
    clearTimeout(this.timer);
    const path = this.marking.get(this);
    this.marking.delete(this);
    if (path !== undefined && ![...this.marking.values()].includes(path))
      this.marking.markers.setMarkers(MARKER_TYPE, path, []);
  }

  private async check(): Promise<void> {
    const { jsonErrors } = await import('./json-errors');
    const path = this.marking.get(this);
    if (path === undefined || this.syntax.isTooLarge) return;
    const lenient = this.syntax.name === JSON_WITH_COMMENTS;
    this.marking.markers.setMarkers(
      MARKER_TYPE,
      path,
      jsonErrors(this.shown.view.state.doc, lenient),
    );
  }
}
