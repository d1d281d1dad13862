import { GIT_ENV, Repo } from '../../fixtures/repository';
import { expect } from './test';

export { Repo };

// The app inherits it.
Object.assign(process.env, GIT_ENV);

export const changes = (app) => app.part('mullion.git.changes');
const changeTree = (app) => changes(app).locator('[role="tree"][aria-label="Changes"]');
export const change = (app, name) =>
  changeTree(app)
    .getByRole('treeitem')
    .filter({ has: app.window.getByText(name, { exact: true }) });
export const message = (app) => app.window.getByRole('textbox', { name: 'Commit message' });
export const inStatus = (app) =>
  app.window.getByRole('toolbar', { name: 'Status of plugins' }).getByRole('button');
export const note = (app) => app.window.getByRole('region', { name: 'Notifications' });

/** Such as `['Staged', 'M a.txt']`. */
export const expectRows = (app, rows) =>
  expect
    .poll(() =>
      changeTree(app)
        .locator('.m-tree-label')
        .evaluateAll((labels) =>
          labels.map(({ dataset, children }) =>
            `${dataset.badge ?? ''} ${children[2].textContent}`.trim(),
          ),
        ),
    )
    .toEqual(rows);

export async function pressOn(row, label) {
  await row.hover();
  await row.getByRole('button', { name: label, exact: true }).click();
}

export const choose = (app, label) =>
  app.window
    .getByRole('option')
    .filter({ has: app.window.getByText(label, { exact: true }) })
    .click();

export async function startIn(start, folder, ...args) {
  const app = await start(folder, '--trust-folder', folder, ...args);
  await app.showView('mullion.git.changes');
  return app;
}

/** `main` and `other` both change the first and the last line of a.txt. */
export function diverge(repo) {
  const text = (word) => `${word} 1\n${'same\n'.repeat(10)}${word} 2\n`;
  repo.commit('Base', { 'a.txt': text('base') });
  repo.git('switch', '-c', 'other');
  repo.commit('Theirs', { 'a.txt': text('theirs') });
  repo.git('switch', 'main');
  repo.commit('Ours', { 'a.txt': text('ours') });
}
