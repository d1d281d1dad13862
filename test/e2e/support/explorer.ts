import AxeBuilder from '@axe-core/playwright';
import { centre, expect } from './test';

export const rows = (app) => app.part('mullion.explorer').getByRole('treeitem');
export const row = (app, name) =>
  rows(app).filter({ has: app.window.getByText(name, { exact: true }) });
export const selected = (app) =>
  app.part('mullion.explorer').getByRole('treeitem', { selected: true });
export const button = (app, name) => app.window.getByRole('button', { name, exact: true });
export const text = (app, name) => app.window.getByRole('textbox', { name, exact: true });
export const belowRows = (app) => centre(app.part('mullion.explorer'), 0.5, 0.95);
export const editorPaths = (app) =>
  app.run(({ page }) =>
    page.getEditorReferences().map((each) => each.getPart()?.getEditorInput().path),
  );
export const pick = (app, label) =>
  app.window.getByRole('menu').getByText(label, { exact: true }).click();

export async function fromMenu(app, name, label) {
  await row(app, name).click({ button: 'right' });
  await pick(app, label);
}

/** Selects a row without opening it. */
export async function select(app, name) {
  await row(app, name).click({ button: 'right' });
  await app.window.getByRole('menu').press('Escape');
}

export async function answer(app, name) {
  const field = app.window.locator('dialog, .m-label-editor').getByRole('textbox');
  await field.fill(name);
  await field.press('Enter');
  await expect(field).toBeHidden();
}

export async function dropFiles(app, files, point) {
  const session = await app.window.context().newCDPSession(app.window);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, ...point, data });
}

export async function expectAccessible(app) {
  const { violations } = await new AxeBuilder({ page: app.window }).setLegacyMode().analyze();
  expect(violations.filter(({ impact }) => ['serious', 'critical'].includes(impact))).toEqual([]);
}

/** The field in which a name is typed, with what is wrong with it. */
export const naming = (app) => app.window.locator('.m-label-editor');
