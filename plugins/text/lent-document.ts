import type { Disposable, ITextDocument } from 'mullion';

/** The editor's document for a guest, whose listeners end with `signal`, and who cannot close it. */
export function lentDocument(text: ITextDocument, signal: AbortSignal): ITextDocument {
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
