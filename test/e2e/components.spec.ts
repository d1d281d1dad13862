// The component rules, in their order.
import { expect, test } from './support/parts';

test('a dependency is matched by its exact token', async ({ app }) => {
  const messages = await app.run(({ m, kept }) => {
    class MoreNameable extends m.INameable {}
    return [MoreNameable, kept.types.Recorded, Object].map((token) => {
      try {
        return kept.make([token]);
      } catch (error) {
        return error instanceof m.CoreException && error.message;
      }
    });
  });
  expect(messages).toEqual([
    expect.stringContaining('MoreNameable is not a registered type. Ask for INameable itself.'),
    expect.stringContaining('Recorded is not a registered type. Ask for IPerSite itself.'),
    expect.stringContaining('it has no token'),
  ]);
});

test('a dependency comes from the context, else its fallback, else the default', async ({
  app,
}) => {
  const seen = await app.run(({ m, kept }) => {
    const { IPerSite, Recorded } = kept.types;
    const [lent, parents] = [{}, kept.container.get(IPerSite)];
    const got = (context) => kept.make([IPerSite], undefined, context).instance.args[0];
    const byDefault = got(new m.ContainerContext());
    return [
      got(new m.ContainerContext(kept.container).set(IPerSite, lent)) === lent,
      got(new m.ContainerContext(kept.container)) === parents,
      byDefault instanceof Recorded && byDefault !== parents,
    ];
  });
  expect(seen).toEqual([true, true, true]);
});

test('every site interface has a harmless default outside a page', async ({ app }) => {
  const seen = await app.run(async ({ m, kept, window }) => {
    const names =
      `IErrorContext Bundle IContainer INameable Composite ISecondaryId ResourceManager IDirtyHandler IMessageDialogs
      IActionBars IMultiplexer ISavedState IPartFactory IPartDescriptor IEditorInput ISelectionHandler Lifetime ILayoutHandler
      IPartService ISelectionService IWorkspace`.split(/\s+/);
    const site = kept.make(
      names.map((name) => m[name]),
      undefined,
      undefined,
      new m.Shell(window.getShell()),
    );
    const got = Object.fromEntries(names.map((name, index) => [name, site.instance.args[index]]));
    got.INameable.setName('x');
    got.IDirtyHandler.setDirty(true);
    got.ISelectionHandler.setSelection([1]);
    got.IActionBars.getStatusLineManager().setMessage('x');
    got.IActionBars.getToolBarManager().add({ id: 'x', label: 'Stray', run() {} });
    got.ILayoutHandler.flushLayout();
    return {
      missing: names.filter(
        (name) =>
          !got[name] ||
          site.getAdapter(m[name]) !== got[name] ||
          got.IContainer.get(m[name]) !== got[name],
      ),
      values: [
        got.ISecondaryId.getSecondaryId(),
        got.ISavedState.getState(),
        got.IMultiplexer.isActive(),
        got.IPartDescriptor.getLabel(),
      ],
      input: [got.IEditorInput.getName(), await got.IEditorInput.exists()],
      selection: got.ISelectionService.getSelection(),
    };
  });
  expect(seen).toEqual({
    missing: [],
    values: [undefined, undefined, true, 'Inline'],
    input: ['', false],
    selection: [],
  });
  await expect(app.tab('Probe')).not.toHaveAttribute('data-dirty');
  await expect(app.window.getByRole('button', { name: 'Stray' })).toHaveCount(0);
});

test('a child’s own interfaces never come from the fallback', async ({ app }) => {
  const shared = await app.run(({ m, kept }) => {
    const names =
      'Composite Bundle IContainer Lifetime ResourceManager IErrorContext IPartDescriptor ISecondaryId ISavedState IEditorInput INameable';
    const site = kept.make([], undefined, new m.ContainerContext(kept.container));
    return names
      .split(' ')
      .filter((name) => site.getAdapter(m[name]) === kept.container.get(m[name]));
  });
  expect(shared).toEqual(['INameable']);
});

test('a nested part renames and dirties its parent only with a fallback', async ({ app }) => {
  const meddle = ({ m, kept }, withFallback) => {
    const context = new m.ContainerContext(withFallback ? kept.container : undefined);
    kept.make(
      [m.INameable, m.IDirtyHandler],
      (name, dirty) => void [name.setName('Child'), dirty.setDirty(true)],
      context,
    );
  };
  await app.run(meddle, false);
  await expect(app.tab('Probe')).not.toHaveAttribute('data-dirty');
  await app.run(meddle, true);
  await expect(app.tab('Child')).toHaveAttribute('data-dirty');
});

test('a singleton is one for the workbench, other types one for each site, and a factory can make them', async ({
  app,
}) => {
  const seen = await app.run(async ({ kept, workbench }) => {
    const { IShared, IPerSite, IMade } = kept.types;
    const [first, second] = [0, 1].map(
      () => kept.make([IShared, IPerSite, IPerSite]).instance.args,
    );
    const elsewhere = await (
      await workbench.openWorkbenchWindow()
    )
      .getActivePage()
      .showView('test.probe');
    return [
      first[0] === second[0],
      elsewhere.getAdapter(IShared) === first[0],
      first[1] === first[2],
      first[1] === second[1],
      kept.container.get(IMade).madeFor,
    ];
  });
  expect(seen).toEqual([true, true, true, false, 'test.parts']);
});

test('a part interface is the part if it has the methods, and else the default', async ({
  app,
}) => {
  const seen = await app.run(({ kept }) => {
    const sites = [kept.make([], () => ({ getOutline: () => 'own' })), kept.make([])];
    return [
      ...sites.map((site) => site.getAdapter(kept.types.IOutline).getOutline()),
      sites[0].getAdapter(Map),
    ];
  });
  expect(seen).toEqual(['own', 'none', undefined]);
});

test('a cycle, and a singleton that needs a site, name the plugin, class, parameter and chain', async ({
  app,
}) => {
  const [cycle, greedy] = await app.run(({ kept }) =>
    [kept.types.IHen, kept.types.IGreedy].map((token) => {
      try {
        return kept.make([token]);
      } catch (error) {
        return `${error.name} ${error.status.pluginId} ${error.message}`;
      }
    }),
  );
  expect(cycle).toMatch(
    /^CoreException test\.parts test\.parts: Egg, parameter 1 \(hen\): .*cycle.*Inline → IHen → Hen → IEgg → Egg → IHen$/,
  );
  expect(greedy).toMatch(
    /^CoreException test\.parts test\.parts: Greedy, parameter 1 \(name\): INameable belongs to one site.*Greedy → INameable$/,
  );
});

test('creating a part adds one control, and a failure adds none and leaves nothing alive', async ({
  app,
}) => {
  const seen = await app.run(async ({ m, kept, page }) => {
    const parent = new m.Composite(kept.parent);
    const factory = page.getPartFactory();
    const site = await factory.createView('test.probe', parent);
    const added = [...parent.element.children].map((child) => [
      child === site.getControl().element,
      child.dataset.partId,
    ]);
    const messages = await Promise.all(
      ['test.flaky', 'test.prob'].map((id) =>
        factory.createView(id, parent).catch((error) => error.message),
      ),
    );
    let signal;
    const failing = (_perSite, lifetime, control) => {
      signal = lifetime.signal;
      kept.make([], () => ({ dispose: () => kept.log.push('child disposed') }), undefined, control);
      throw new Error('no');
    };
    try {
      kept.make([kept.types.IPerSite, m.Lifetime, m.Composite], failing, undefined, parent);
    } catch {
      return {
        added,
        messages,
        count: parent.element.children.length,
        aborted: signal.aborted,
        log: kept.log,
      };
    }
  });
  expect(seen).toEqual({
    added: [[true, 'test.probe']],
    messages: [
      'test.parts: Flaky could not be created: Not today.',
      expect.stringContaining('Did you mean "test.probe"?'),
    ],
    count: 1,
    aborted: true,
    log: ['child disposed', 'per-site disposed'],
  });
});

test('disposal goes from children to what the site made, each once, past a throw', async ({
  app,
  expectedErrors,
}) => {
  expectedErrors.push(/test\.inline The (made one|part) throws/);
  const log = await app.run(({ m, kept }) => {
    const { IPerSite, IMade, IShared, IBadge } = kept.types;
    const note = (entry) => () => void kept.log.push(entry);
    const ancestor = new m.Composite(kept.parent);
    const construct = (control, _perSite, _made, lifetime) => {
      kept.make([], () => ({ dispose: note('child disposed') }), undefined, control);
      control.onDispose(note('control disposed'));
      lifetime.add({ dispose: note('older owned') });
      lifetime.add({ dispose: note('newer owned') });
      const dispose = () => {
        note('part disposed')();
        throw new Error('The part throws.');
      };
      return { dispose };
    };
    const context = new m.ContainerContext().set(IBadge, { dispose: note('lent disposed') });
    const site = kept.make(
      [m.Composite, IPerSite, IMade, m.Lifetime, IShared, IBadge],
      construct,
      context,
      ancestor,
    );
    ancestor.dispose();
    site.getControl().dispose();
    return kept.log;
  });
  expect(log).toEqual([
    'child disposed',
    'control disposed',
    'part disposed',
    'newer owned',
    'older owned',
    'made disposed',
    'per-site disposed',
  ]);
});

test('a registered view and an unregistered part can each be shown in a dialog', async ({
  app,
}) => {
  const { window } = app;
  for (const [command, title] of [
    ['View in Dialog', 'A view'],
    ['Part in Dialog', 'A part'],
    ['View in Dialog', 'A view'],
  ]) {
    await app.choose('Tools', command);
    await expect(window.getByRole('dialog', { name: title }).getByRole('textbox')).toBeFocused();
    await window.keyboard.press('Escape');
    await expect(window.getByRole('dialog')).toHaveCount(0);
  }
  const closing = ['probe disposed', 'dialog closed'];
  expect(await app.run(({ kept }) => kept.log)).toEqual([
    'command init',
    ...closing,
    'probe disposed',
    ...closing,
  ]);
});

test('no part outlives its page', async ({ app }) => {
  const seen = await app.run(async ({ m, kept, page, window }) => {
    const [shell, factory] = [new m.Shell(window.getShell()), page.getPartFactory()];
    const sites = [
      await factory.createView('test.probe', shell),
      kept.make([], undefined, undefined, shell),
      kept.make([]),
    ];
    await page.close();
    return [
      sites.map((site) => site.getControl().isDisposed()),
      await factory.createView('test.probe', shell).catch((error) => error.message),
    ];
  });
  expect(seen).toEqual([
    [true, true, true],
    'test.probe cannot be created, because its page is closed.',
  ]);
});
