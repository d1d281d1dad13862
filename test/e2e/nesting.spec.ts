import { expect, frames, test } from './support/parts';

/** Nests a text editor on a.txt in the view Probe, with no fallback. */
async function nestEditor(app) {
  await app.run(async ({ m, kept, page }) => {
    kept.parts.probe.field.remove();
    kept.nested = await page
      .getPartFactory()
      .createEditor(
        'mullion.text',
        kept.parent,
        undefined,
        new m.FileEditorInput(`${kept.folder}/a.txt`),
      );
  });
  const text = app.part('test.probe').getByRole('textbox');
  await text.click();
  await app.window.keyboard.type(' nested');
  return text;
}

test('a Multiplexer shows the active child as the parent, and any dirty child', async ({ app }) => {
  await app.run(({ m, kept }) => {
    kept.multiplexer = new m.Multiplexer(kept.container);
    kept.children = ['One', 'Two'].map((name) => {
      const context = kept.multiplexer.createContext();
      const construct = (nameable, bars, selection, badge) => {
        nameable.setName(name);
        bars.getToolBarManager().add({ id: name, label: `Tool ${name}`, run() {} });
        bars.getStatusLineManager().setMessage(`Status ${name}`);
        selection.setSelection([name]);
        badge.set(name);
      };
      return {
        context,
        site: kept.make(
          [m.INameable, m.IActionBars, m.ISelectionHandler, kept.types.IBadge],
          construct,
          context,
        ),
      };
    });
    kept.children[1].site.getAdapter(m.IDirtyHandler).setDirty(true);
  });
  await expect(app.tab('Probe')).toHaveAttribute('data-dirty');
  for (const [index, name] of ['One', 'Two'].entries()) {
    const seen = await app.run(({ m, kept, page }, chosen) => {
      kept.multiplexer.setActive(kept.children[chosen].context);
      const active = kept.children.findIndex(({ site }) =>
        site.getAdapter(m.IMultiplexer).isActive(),
      );
      return [active, page.getSelection(), kept.container.get(kept.types.IBadge).text];
    }, index);
    expect(seen).toEqual([index, [name], name]);
    await expect(app.tab(name)).toHaveAttribute('data-dirty');
    await expect(app.window.getByRole('button', { name: /^Tool/ })).toHaveText([`Tool ${name}`]);
    await expect(app.window.getByRole('status')).toHaveText(`Status ${name}`);
  }
  await app.run(({ kept }) => kept.children[1].site.getControl().dispose());
  await expect(app.tab('Probe')).not.toHaveAttribute('data-dirty');
  await expect(app.window.getByRole('button', { name: /^Tool/ })).toHaveCount(0);
});

test('the Markdown editor undoes, finds, saves and selects through its nesting', async ({
  start,
  scratch,
}) => {
  const markdown =
    '# Title\n\n<img src=x onerror="globalThis.ran=1"> [run](javascript:globalThis.ran=1) [next](b%20c.txt)\n';
  const app = await start(
    scratch.folder('w', { 'a.md': markdown, 'b c.txt': '' }),
    scratch.path('w/a.md'),
  );
  const { window } = app;
  const [source, preview] = [
    app.part('mullion.markdown').locator('[data-part-id="mullion.text"]'),
    window.getByRole('document', { name: 'Preview' }),
  ];
  await expect(source.getByRole('textbox')).toBeFocused();
  await window.keyboard.press('End');
  await window.keyboard.type(' two');
  await expect(preview.getByRole('heading')).toHaveText('Title two');
  await expect(app.tab('a.md')).toHaveAttribute('data-dirty');
  await window.keyboard.press('Shift+ArrowLeft');
  await expect.poll(() => app.run(({ page }) => page.getSelection()[0].text)).toBe('o');

  await window.getByRole('button', { name: 'Preview' }).click();
  await expect(source).toBeHidden();
  await expect(preview).toBeFocused();
  await window.keyboard.press('ControlOrMeta+s');
  await expect(app.tab('a.md')).not.toHaveAttribute('data-dirty');
  expect(scratch.read('w/a.md')).toBe(markdown.replace('Title', 'Title two'));
  await window.keyboard.press('ControlOrMeta+z');
  await expect(preview.getByRole('heading')).toHaveText('Title');
  await window.keyboard.press('ControlOrMeta+f');
  await expect(source.getByRole('textbox', { name: 'Find' })).toBeFocused();

  await expect(preview.locator('[onerror], a')).toHaveText(['next']);
  await window.getByRole('button', { name: 'Source' }).click();
  await expect(preview).toBeHidden();
  await window.getByRole('button', { name: 'Side by Side' }).click();
  await preview.getByRole('link').click();
  await expect(app.tab('b c.txt')).toBeVisible();
});

test('editors on one file show one text, nested or in another window', async ({ app, scratch }) => {
  const nested = await nestEditor(app);
  const other = await app.opening(() =>
    app.run(
      async ({ workbench, kept }) =>
        void (await (
          await workbench.openWorkbenchWindow()
        )
          .getActivePage()
          .openEditor(`${kept.folder}/a.txt`)),
    ),
  );
  const far = app.part('mullion.text', other).getByRole('textbox');
  await expect(far).toHaveText('alpha nested');
  await expect(app.tab('a.txt', other)).toHaveAttribute('data-dirty');
  await far.focus();
  await other.keyboard.insertText('far ');
  await expect(nested).toHaveText('far alpha nested');
  await nested.press('ControlOrMeta+z');
  await expect(far).toHaveText('alpha nested');
  await nested.press('ControlOrMeta+s');
  await expect(app.tab('a.txt', other)).not.toHaveAttribute('data-dirty');
  expect(scratch.read('w/a.txt')).toBe('alpha nested');
});

test('closing the part around a nested editor asks about its text', async ({ app, scratch }) => {
  await nestEditor(app);
  await expect(app.tab('Probe')).not.toHaveAttribute('data-dirty');
  await app.window.keyboard.press('ControlOrMeta+w');
  await expect(app.window.getByRole('alertdialog')).toContainText('a.txt');
  await app.window.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(app.tab('Probe')).toHaveCount(0);
  expect(scratch.read('w/a.txt')).toBe('alpha nested');
});

test('the text of a nested editor that a plugin disposes gets an editor of its own', async ({
  app,
}) => {
  await nestEditor(app);
  await app.run(({ kept }) => kept.nested.getControl().dispose());
  await expect(app.tab('a.txt')).toHaveAttribute('data-dirty');
  await expect(app.part('mullion.text').getByRole('textbox')).toHaveText('alpha nested');
});

test('or it stays with the editor that is open on its file', async ({ app, scratch }) => {
  await app.run(({ page, kept }) =>
    page.openEditor(`${kept.folder}/a.txt`, 'test.probeEditor').then(() => {}),
  );
  await nestEditor(app);
  await app.run(({ kept }) => kept.nested.getControl().dispose());
  await expect(app.tab('a.txt')).toHaveAttribute('data-dirty');
  await app.choose('File', 'Save All');
  await expect(app.tab('a.txt')).not.toHaveAttribute('data-dirty');
  expect(scratch.read('w/a.txt')).toBe('alpha nested');
});

test('a nested editor opened and closed 200 times leaves nothing behind', async ({
  start,
  scratch,
}) => {
  test.slow();
  const app = await start(
    scratch.folder('w', {
      'a.md': '# Title\n\n![dot](dot.svg)',
      'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    }),
  );
  const session = await app.electron.context().newCDPSession(app.window);
  await app.run(({ kept }) => {
    const { createObjectURL, revokeObjectURL } = URL;
    Object.assign(kept, { urls: new Set(), references: [] });
    URL.createObjectURL = (blob) => [...kept.urls.add(createObjectURL(blob))].at(-1);
    URL.revokeObjectURL = (url) => kept.urls.delete(url) && revokeObjectURL(url);
  });
  const cycle = (times) =>
    app.run(
      async ({ m, page, kept }, { file, count }) => {
        for (let done = 0; done < count; done++) {
          const editor = await page.openEditor(file);
          const { element } = editor.getAdapter(m.Composite);
          while (!element.querySelector('.cm-line') || !element.querySelector('img[src]'))
            await new Promise(requestAnimationFrame);
          const theirs = [
            editor,
            editor.getAdapter(m.IFocusable),
            editor.getAdapter(m.IContainer),
            element,
            ...element.querySelectorAll('[data-part-id], .cm-editor'),
          ];
          kept.references.push(...theirs.map((each) => new WeakRef(each)));
          await page.closeEditor(editor, false);
        }
      },
      { file: scratch.path('w/a.md'), count: times },
    );
  const census = async () => {
    await frames(app.window);
    await session.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
    const rest = await app.run(({ kept }) => ({
      images: kept.urls.size,
      alive: kept.references.filter((each) => each.deref()).length,
    }));
    return { nodes, jsEventListeners, ...rest };
  };

  // The work that follows the first paint adds listeners of its own, and opens the socket.
  await expect.poll(() => app.stored('socket.json')).toBeDefined();
  // The first time loads the plugins, whose styles stay.
  await cycle(2);
  await expect.poll(census).toMatchObject({ alive: 0 });
  const before = await census();
  await cycle(200);
  await expect.poll(census).toEqual(before);
  expect(await app.run(({ kept }) => kept.references.length)).toBe(202 * 7);

  // The editor's icon is a counted image, so it ends with this one use only if no other is left.
  const isIconFreed = await app.run(async ({ m, workbench, page }) => {
    const icon = workbench.getEditorRegistry().findEditor('mullion.markdown').getImage();
    const resources = page.getActivePart().getSite().getAdapter(m.ResourceManager);
    const image = await resources.createImage(icon);
    resources.destroyImage(icon);
    await new Promise(requestAnimationFrame);
    return image.isDisposed();
  });
  expect(isIconFreed).toBe(true);
});
