export const prefer = (app, id, value) =>
  app.run(({ workbench }, entry) => workbench.getPreferenceStore().setValue(...entry), [id, value]);

export const numbered = (count, line = (number) => `line ${number}`) =>
  Array.from({ length: count }, (_, index) => line(index + 1)).join('\n');

/** The names of the editors' tabs, stack by stack. */
export const editorTabs = async (app) =>
  (await app.stacks()).filter((names) => names.some((name) => /\.\w+/.test(name)));

/** Gives the system a trash that the test can look into. */
export const giveTrash = (app, folder) =>
  app.inMain(({ shell }, trash) => {
    const [files, paths] = ['fs', 'path'].map((name) => process.mainModule.require(name));
    shell.trashItem = async (path) =>
      files.renameSync(
        path,
        paths.join(trash, `${files.readdirSync(trash).length} ${paths.basename(path)}`),
      );
  }, folder);

/** The same as a window's content of this size. */
export async function sizeWindow(app, width, height) {
  await app.native(app.window, (native, size) => native.setContentSize(...size), [width, height]);
  await app.window.waitForFunction((wanted) => innerWidth === wanted, width);
}
