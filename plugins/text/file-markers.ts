import { FileEditorInput, type IMarker, type IMarkers } from 'mullion';
import type { DocumentView } from './document-view';

/** Underlines the markers of a view's file. The code for that loads with the first marker. */
export function showMarkers(shown: DocumentView, markers: IMarkers): void {
  let known: readonly IMarker[] = [];
  const update = async (): Promise<void> => {
    const input = shown.text.getInput();
    const now = input instanceof FileEditorInput ? markers.getMarkers(input.path) : [];
    if (now.length === known.length && now.every((each, index) => each === known[index])) return;
    known = now;
    const { UNDERLINES, setMarkers } = await import('./underlines');
    if (shown.isDisposed) return;
    shown.configure('underlines', UNDERLINES);
    shown.view.dispatch({ effects: setMarkers.of(known) });
  };
  void update();
  shown.text.onDidChangeState(update);
  markers.onDidChange(update);
}
