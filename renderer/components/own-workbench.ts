// Three things in the API have no parent and no container to ask: PlatformUI, a file's input, and a
// classic part before its site. They find the workbench by the document that their module runs in.
import { failure } from '../platform/status';
import type { Token } from './container';
import type { Scope } from './scope';

const served = new WeakMap<Document, Scope>();

export function serveDocument(page: Document, root: Scope): void {
  served.set(page, root);
}

export function fromOwnWorkbench<T>(token: Token<T>): T {
  const root = served.get(document);
  if (!root) throw failure('The workbench has not started yet.');
  return root.get(token);
}
