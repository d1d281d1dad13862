import AxeBuilder from '@axe-core/playwright';
import { expect } from './test';

/**
 * Starts the app with one large view, whose constructor is `body`. It has `parent` and both viewers
 * at hand.
 */
export async function startViewer(start, scratch, body, theme = 'light') {
  scratch.folder('user-data', { 'preferences.json': { values: { 'mullion.theme': theme } } });
  const manifest = {
    views: [{ id: 'data', name: 'Data', class: 'View' }],
    perspectives: [{ id: 'data', name: 'Data', layout: { placeholders: ['data'] } }],
  };
  const code = `import { Composite, TableViewer, TreeViewer } from 'mullion';
    export class View { static inject = [Composite]; constructor(parent) { ${body} } }`;
  const app = await start(scratch.plugin('data', manifest, code), '--perspective', 'data');
  await app.showView('data');
  return app;
}

/** Fails for a violation of any severity inside a viewer. */
export async function expectAccessibleViewer(app) {
  // Electron cannot open the blank page in which axe would otherwise finish.
  const axe = new AxeBuilder({ page: app.window }).setLegacyMode().include('.m-tree');
  const { violations } = await axe.analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual(
    [],
  );
}
