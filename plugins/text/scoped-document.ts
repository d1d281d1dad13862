import type { Disposable, ITextDocument } from 'mullion';

/** The editor's document as a plugin's extension gets it. Its listeners end with `signal`, and `dispose` does nothing. */
export function scopedDocument(text: ITextDocument, signal: AbortSignal): ITextDocument {
  const until = (listening: Disposable): Disposable => {
    if (signal.aborted) listening.dispose();
    else signal.addEventListener('abort', () => listening.dispose());
    return listening;
  };
  const own: Partial<ITextDocument> = {
    onDidChangeText: (listener) => until(text.onDidChangeText(listener)),
    onDidChangeState: (listener) => until(text.onDidChangeState(listener)),
    dispose: () => undefined,
  };
  return new Proxy(text, {
    get(target, name: keyof ITextDocument) {
      const value: unknown = own[name] ?? target[name];
      return typeof value === 'function' ? (value.bind(target) as unknown) : value;
    },
  });
}
