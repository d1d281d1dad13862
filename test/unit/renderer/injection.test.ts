import {
  Composite,
  ContainerContext,
  IContainer,
  INameable,
  injectable,
  IPartFactory,
  IStorage,
} from 'mullion';
import { entries, pluginOf, startWorkbench } from './support/workbench';

class Clock {}
class Ticking {
  ended = false;
  dispose() {
    this.ended = true;
  }
}

/** Shows views that ask for these tokens, and gives what each was given. */
async function given(tokens, types = [], exports = {}) {
  const got = [];
  class View {
    static inject = tokens;
    constructor(...dependencies) {
      got.push(dependencies);
    }
  }
  const manifest = { views: entries('A', 'B'), types };
  const { page } = await startWorkbench(manifest, { A: View, B: View, Clock, Ticking, ...exports });
  return { page, got };
}

test('a type has one instance for each site, which ends with its part', async () => {
  const { page, got } = await given(
    [Clock, Clock],
    [{ interface: 'Clock', implementation: 'Ticking' }],
  );
  const a = await page.showView('A');
  await page.showView('B');
  const [[ofA, again], [ofB]] = got;
  expect(ofA).toBeInstanceOf(Ticking);
  expect(again).toBe(ofA);
  expect(ofB).not.toBe(ofA);

  await page.hideView(a);
  expect([ofA.ended, ofB.ended]).toEqual([true, false]);
});

test('a singleton is shared, and outlives the part that asked first', async () => {
  const { page, got } = await given(
    [Clock],
    [{ interface: 'Clock', implementation: 'Ticking', singleton: true }],
  );
  await page.hideView(await page.showView('A'));
  await page.showView('B');
  expect(got[1][0]).toBe(got[0][0]);
  expect(got[0][0].ended).toBe(false);
});

test.each([
  ['an unknown token', [], {}, /Clock/],
  [
    'a circle',
    [{ interface: 'Clock', implementation: 'Circular' }],
    {
      Circular: class Circular {
        static inject = [Clock];
      },
    },
    /Clock.*Clock/s,
  ],
  [
    'a singleton that needs what a site has',
    [{ interface: 'Clock', implementation: 'Greedy', singleton: true }],
    {
      Greedy: class Greedy {
        static inject = [INameable];
      },
    },
    /singleton.*INameable|INameable.*singleton/s,
  ],
])('%s is an error that names it, and leaves no control', async (_name, types, exports, words) => {
  const { page } = await given([Clock], types, exports);
  const parent = new Composite(page.getWorkbenchWindow().getShell());
  await expect(page.getPartFactory().createView('A', parent)).rejects.toThrow(words);
  expect(parent.element.children).toHaveLength(0);
});

test('a nested part names its parent only through a context that falls back on the parent', async () => {
  const { page, got } = await given([Composite, IContainer, IPartFactory, INameable]);
  const view = await page.showView('A');
  const [[parent, container, factory]] = got;

  await factory.createView('B', parent);
  got[1][3].setName('Kept to itself');
  expect(view.getTitle()).toBe('A');

  await factory.createView('B', parent, new ContainerContext(container));
  got[2][3].setName('Shared');
  expect(view.getTitle()).toBe('Shared');
  expect(got[2][0]).not.toBe(parent);
});

describe('a plugin’s own injectable class', () => {
  const marked = (component, options?) => {
    injectable(options)(component);
    return component;
  };

  test('needs no entry, and has one instance for each part, which ends with it', async () => {
    class Model extends Ticking {
      static inject = [INameable];
    }
    class Presenter {
      static inject = [Model];
      constructor(readonly model) {}
    }
    const { page, got } = await given([Model, Presenter]);
    const a = await page.showView('A');
    await page.showView('B');
    const [[ofA, presenter], [ofB]] = got;
    expect([presenter.model === ofA, ofA === ofB]).toEqual([true, false]);
    await page.hideView(a);
    expect([ofA.ended, ofB.ended]).toEqual([true, false]);
  });

  test('is a nested part’s own, unless a context has chosen one', async () => {
    const Model = marked(class Model {});
    const { page, got } = await given([Model, IContainer, Composite, IPartFactory]);
    await page.showView('A');
    const [[outer, container, parent, factory]] = got;
    await factory.createView('B', parent, new ContainerContext(container));
    await factory.createView('B', parent, new ContainerContext(container).set(Model, outer));
    await factory.createView('B', got[2][2], new ContainerContext(got[2][1]));
    expect(got.slice(1).map(([model]) => model === outer)).toEqual([false, true, true]);
  });

  test('may be a singleton, which is that of the plugin that exports it, and ends with that plugin', async () => {
    class Shared extends Ticking {
      static inject = [IStorage, IContainer];
      constructor(
        readonly storage,
        readonly container,
      ) {
        super();
      }
    }
    marked(Shared, { singleton: true });
    const got = [];
    class View {
      static inject = [Shared];
      constructor(shared) {
        got.push(shared);
      }
    }
    const other = pluginOf('other', { views: entries('Theirs') });
    const { page, importModule, install, standIn } = await startWorkbench(
      { views: entries('A') },
      {},
      { others: [other] },
    );
    importModule.mockImplementation(async (id) =>
      id === 'other' ? { Theirs: View, Shared } : { A: View },
    );
    await page.hideView(await page.showView('Theirs'));
    await page.showView('A');
    expect([got[0] === got[1], got[0].ended]).toEqual([true, false]);
    await got[0].container.get(IStorage).set('key', 1);
    expect([...standIn.values.keys()]).toEqual([expect.stringContaining('"other"')]);
    await install([]);
    expect(got[0].ended).toBe(true);
  });

  test('is refused if it is not marked, or needs itself', async () => {
    class Loop {
      static inject = [];
    }
    Loop.inject.push(Loop);
    const { page, got } = await given([IContainer]);
    await page.showView('A');
    expect(() => got[0][0].get(class Plain {})).toThrow(
      'Plain is not a registered type. Mark the class',
    );
    expect(() => got[0][0].get(Loop)).toThrow(
      'Loop needs itself, which is a cycle. Chain: Loop → Loop',
    );
  });
});

describe('a graph of dependencies that cannot be resolved', () => {
  async function container() {
    const { page, got } = await given([IContainer]);
    await page.showView('A');
    return got[0][0];
  }

  test('is refused with its whole chain before any constructor runs, and is tried anew', async () => {
    const made = [];
    class Unmarked {}
    class Fine {
      static inject = [];
      constructor() {
        made.push('Fine');
      }
    }
    class Shared {
      static inject = [Unmarked];
      constructor(readonly unmarked) {}
    }
    injectable({ singleton: true })(Shared);
    class Presenter {
      static inject = [Fine, Shared];
    }
    const site = await container();
    expect(() => site.get(Presenter)).toThrow(
      /Shared, parameter 1 \(unmarked\): Unmarked is not a registered type.*Chain: Presenter → Shared → Unmarked$/,
    );
    expect(made).toEqual([]);
    injectable()(Unmarked);
    expect(site.get(Presenter)).toBeInstanceOf(Presenter);
    expect(made).toEqual(['Fine']);
  });

  test('may hide its cycle in a constructor’s body', async () => {
    class Hidden {
      static inject = [IContainer];
      constructor(own) {
        own.get(Hidden);
      }
    }
    const site = await container();
    expect(() => site.get(Hidden)).toThrow('Hidden needs itself, which is a cycle.');
  });

  test('ends what a singleton was given when its constructor fails, and gives the next attempt new ones', async () => {
    const helpers = [];
    class Helper extends Ticking {
      static inject = [];
    }
    class Flaky {
      static inject = [Helper];
      constructor(helper) {
        if (helpers.push(helper) === 1) throw new Error('not yet');
      }
    }
    injectable({ singleton: true })(Flaky);
    const site = await container();
    expect(() => site.get(Flaky)).toThrow('test: Flaky could not be created: not yet');
    expect(site.get(Flaky)).toBe(site.get(Flaky));
    expect(helpers.map(({ ended }) => ended)).toEqual([true, false]);
  });
});
