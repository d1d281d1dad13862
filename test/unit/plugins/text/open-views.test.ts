/** @jest-environment ./test/unit/renderer/support/environment.mjs */
import { EditorView, showPanel } from '@codemirror/view';
import { activeSession } from '../../../../plugins/text/open-views';
import { owningSession } from '../../../../plugins/text/text-session';

jest.mock('../../../../plugins/text/document-view-factory', () => ({}));

test('the active session is the last used of those that show, whatever other views there are', () => {
  const element = document.createElement('div');
  const views = [];
  const add = (extensions, offsetWidth = 100, parent = element) => {
    const view = new EditorView({ parent, extensions });
    Object.defineProperty(view.scrollDOM, 'offsetWidth', { value: offsetWidth });
    views.push(view);
  };
  const [earlier, later, hidden] = [1, 2, 3].map((lastUsed) => ({ lastUsed }));
  const panel = document.createElement('div');
  add([], 100, panel);
  add([owningSession.of(later), showPanel.of(() => ({ dom: panel, top: true }))]);
  add(owningSession.of(earlier));
  add(owningSession.of(hidden), 0);
  const page = {
    getActivePart: () => ({ getSite: () => ({ getAdapter: () => ({ element }) }) }),
    getActiveEditor: () => undefined,
    getWorkbenchWindow: () => ({ getShell: () => ({ element }) }),
  };
  expect(activeSession(page)).toBe(later);
  for (const view of views) view.destroy();
});
