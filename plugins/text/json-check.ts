import { Debouncer, FileEditorInput, IMarkers, injectable } from 'mullion';
import type { DocumentView } from './document-view';
import { JSON_WITH_COMMENTS, STRICT_JSON } from './language-names';
import type { Syntax } from './syntax';

const MARKER_TYPE = 'mullion.json';
const PAUSE_MS = 400;

/** Maps each running check to the file that it marks. Markers are set through this singleton, so that they outlast any one editor on their file. */
@injectable({ singleton: true })
export class JsonChecks extends Map<JsonCheck, string> {
  constructor(readonly markers: IMarkers) {
    super();
  }
}

/** Keeps the markers of a JSON file's syntax errors, until the last editor on the file is closed. */
export class JsonCheck {
  private readonly delayedCheck = new Debouncer(() => this.check(), PAUSE_MS);

  constructor(
    private readonly shown: DocumentView,
    private readonly syntax: Syntax,
    private readonly checks: JsonChecks,
  ) {}

  /** Call it when the language or the file has changed. */
  update(): void {
    const { name, isTooLarge } = this.syntax;
    const input = this.shown.text.getInput();
    const isOn = (name === STRICT_JSON || name === JSON_WITH_COMMENTS) && !isTooLarge;
    const path = isOn && input instanceof FileEditorInput ? input.path : undefined;
    if (path !== this.checks.get(this)) this.dispose();
    if (path === undefined) return;
    this.checks.set(this, path);
    void this.check();
  }

  checkAfterPause(): void {
    if (this.checks.has(this)) this.delayedCheck.debounce();
  }

  dispose(): void {
    // `update` calls this too, so later requests must still count.
    this.delayedCheck.cancel();
    const path = this.checks.get(this);
    this.checks.delete(this);
    if (path !== undefined && ![...this.checks.values()].includes(path))
      this.checks.markers.setMarkers(MARKER_TYPE, path, []);
  }

  private async check(): Promise<void> {
    const { jsonErrors } = await import('./json-errors');
    const path = this.checks.get(this);
    if (path === undefined || this.syntax.isTooLarge) return;
    const lenient = this.syntax.name === JSON_WITH_COMMENTS;
    this.checks.markers.setMarkers(
      MARKER_TYPE,
      path,
      jsonErrors(this.shown.view.state.doc, lenient),
    );
  }
}
