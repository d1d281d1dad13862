// Visits every perspective, view, menu, page of preferences and dialog, without knowing any of their names.
import { execFileSync } from 'node:child_process';
import { expect, frames } from './test';

const OVERLAY = 'dialog[open], .m-popup:popover-open';
/** These leave the page, open something outside the app, or rearrange the window. */
const LEFT_OUT =
  /^mullion\.(quit|restart|(new|close)(Window|Page)|developerTools|openPluginsFolder|firstPlugin|(split|move|toggle)[A-Z]\w+|detach|m(ax|in)imize|hideStack|closePerspective)$/;

/** A repository with a change in it. Its names have no Latin words, so all such words on screen are the app's. */
export function tourFolder(scratch) {
  const folder = scratch.folder('έργο', {
    'α.txt': '1\n2\n3\n',
    'β.json': '{ "α": }',
    'γ.md': '# Γάμμα\n',
    'δ/ε.txt': '5\n',
  });
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=Άννα', '-c', 'user.email=1@2', ...args], { cwd: folder });
  git('init', '-q', '-b', 'κύριο');
  git('add', '.');
  git('commit', '-qm', 'Πρώτο');
  scratch.folder('έργο', { 'α.txt': '1\n22\n3\n', 'ζ.txt': '6\n' });
  return folder;
}

const commandsOf = (app) => app.run(({ m, get }) => get(m.ICommandService).getCommands());

const argumentsOf = async (app, commandId) =>
  (await commandsOf(app)).filter(({ id }) => id === commandId).map(({ argument }) => argument);

/** Calls `look` with the name of each stop, while that shows. */
export class Tour {
  constructor(
    private readonly app,
    private readonly folder,
    private readonly look,
  ) {}

  async perspectives() {
    const { app } = this;
    for (const id of await argumentsOf(app, 'mullion.openPerspective')) {
      await app.runCommand('mullion.openPerspective', id);
      await this.stop(`perspective ${id}`);
    }
  }

  async views() {
    const { app } = this;
    for (const id of await argumentsOf(app, 'mullion.showView')) {
      const view = await app.showView(id);
      await this.stop(`view ${id}`);
      await this.command('mullion.showPaneMenu', `menu of ${id}`);
      await view.click({ button: 'right', position: { x: 60, y: 12 } });
      await this.overlays(`context menu of ${id}`);
    }
    await this.command('mullion.showSystemMenu', 'menu of a view’s tab');
  }

  async editors() {
    const { app, folder } = this;
    for (const name of ['γ.md', 'β.json', 'α.txt']) {
      await app.open(`${folder}/${name}`);
      await this.stop(`editor of ${name}`);
    }
    await this.command('mullion.showSystemMenu', 'menu of an editor’s tab');
    await app.text().click({ button: 'right' });
    await this.overlays('context menu of the text');
  }

  /** Only on Linux does the window draw its menu bar. */
  async menus() {
    const { window } = this.app;
    for (const title of await window.locator('.m-menu-bar > *').all()) {
      await title.click();
      const name = await title.textContent();
      const menu = window.getByRole('menu').first();
      await this.stop(`menu ${name}`);
      for (const item of await menu.locator('> [aria-haspopup]:not([aria-disabled])').all()) {
        await item.click();
        await this.stop(`menu ${name} > ${await item.textContent()}`);
        await window.keyboard.press('Escape');
      }
      await this.overlays();
    }
  }

  async preferences() {
    const { app } = this;
    await app.runCommand('mullion.preferences');
    const pages = app.part('mullion.preferences').getByRole('treeitem');
    await expect(pages.first()).toBeVisible();
    for (let index = 0; index < (await pages.count()); index++) {
      const page = pages.nth(index);
      await page.click();
      if ((await page.getAttribute('aria-expanded')) === 'false') await page.press('ArrowRight');
      await this.stop(`preferences ${await page.textContent()}`);
    }
    await app.runCommand('mullion.close');
  }

  /** Runs every command that a changed text and a selected file enable, and cancels whatever it asks. */
  async dialogs() {
    const { app, folder } = this;
    await app.answerPicker();
    const prepare = async () => {
      await app.open(`${folder}/α.txt`);
      await app.run(({ page }) => page.activate(page.getActiveEditor()));
    };
    await prepare();
    const ids = (await commandsOf(app)).flatMap(({ id, argument }) =>
      argument === undefined ? id : [],
    );
    for (const id of ids.filter((each) => !LEFT_OUT.test(each))) {
      await prepare();
      await this.command(id, `command ${id}`);
    }
    for (const id of ['mullion.import', 'mullion.export']) await this.wizards(id);
    await app.runCommand('mullion.newFile');
    await app.retype('7');
    await this.command('mullion.close', 'question about unsaved text');
  }

  private async wizards(id) {
    const { app } = this;
    const ending = app.runCommand(id);
    const choices = app.window.getByRole('dialog').locator('.m-choice');
    await expect(choices.first()).toBeVisible();
    const count = await choices.count();
    await this.overlays();
    await ending;
    for (let index = 0; index < count; index++) {
      const again = app.runCommand(id);
      await choices.nth(index).click();
      await this.overlays(`wizard ${index} of ${id}`);
      await again;
    }
  }

  private async command(id, name) {
    await this.app.run(
      async ({ m, get }, [commandId, overlay]) => {
        let isOver = false;
        get(m.ICommandService)
          .execute(commandId)
          .catch(() => undefined)
          .then(() => (isOver = true));
        while (!isOver && !document.querySelector(overlay))
          await new Promise(requestAnimationFrame);
      },
      [id, OVERLAY],
    );
    await this.overlays(name);
  }

  /** Looks at what is open over the workbench, and closes it. */
  private async overlays(name?) {
    const { window } = this.app;
    if (name) await this.stop(name);
    await expect(async () => {
      if ((await window.locator(OVERLAY).count()) > 0) await window.keyboard.press('Escape');
      expect(await window.locator(OVERLAY).count(), name).toBe(0);
    }).toPass({ intervals: [20], timeout: 15_000 });
  }

  private async stop(name) {
    const { window } = this.app;
    await expect(window.locator('.m-loading:visible')).toHaveCount(0);
    await frames(window);
    await this.look(name, (await window.locator(OVERLAY).count()) > 0);
  }
}
