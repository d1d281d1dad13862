import { Composite, IDirtyHandler, ISavedState, Lifetime, ViewPart } from 'mullion';
import { answer, entries, startWorkbench, unexpected, until } from './support/workbench';

const EVENTS = ['Opened', 'Visible', 'Activated', 'Deactivated', 'Hidden', 'Closed'];
class Plain {}
const withViews = (exports, startup?) =>
  startWorkbench({ views: entries(...Object.keys(exports)) }, exports, startup);

function record(page, steps = []) {
  const listener = (name) => (reference) => steps.push(`${name} ${reference.getId()}`);
  page.addPartListener2(Object.fromEntries(EVENTS.map((name) => [`part${name}`, listener(name)])));
  return steps;
}

describe('the life cycle', () => {
  test('a classic part is told of each step in order', async () => {
    const steps = [];
    class A extends ViewPart {
      init(...args) {
        steps.push('init');
        return super.init(...args);
      }
      createPartControl(parent) {
        steps.push('createPartControl');
        parent.onDispose(() => steps.push('control disposed'));
      }
      setFocus() {
        steps.push('setFocus');
      }
      dispose() {
        steps.push('dispose');
      }
    }
    const { page } = await withViews({ A });
    record(page, steps);
    const view = await page.showView('A');
    expect(steps.splice(0)).toEqual([
      'init',
      'createPartControl',
      'Opened A',
      'Visible A',
      'setFocus',
      'Activated A',
    ]);
    await page.hideView(view);
    expect(steps).toEqual(['Deactivated A', 'Hidden A', 'Closed A', 'control disposed', 'dispose']);
  });

  test('a dispose that throws is reported, and the rest still ends', async () => {
    let lifetime;
    class A {
      static inject = [Lifetime];
      constructor(given) {
        lifetime = given;
      }
      dispose() {
        throw new Error('Stuck.');
      }
    }
    const { page } = await withViews({ A });
    expect(await page.hideView(await page.showView('A'))).toBe(true);
    expect(lifetime.signal.aborted).toBe(true);
    expect(unexpected.splice(0)).toEqual(['Error: Stuck.']);
  });

  test('Cancel keeps a dirty part open, and Save closes it', async () => {
    const doSave = jest.fn();
    class A {
      static inject = [IDirtyHandler];
      constructor(dirty) {
        dirty.setDirty(true);
      }
      doSave = doSave;
    }
    const { page, view } = await withViews({ A });
    const part = await page.showView('A');
    expect((await Promise.all([page.hideView(part), answer(view, 'Cancel')]))[0]).toBe(false);
    expect([page.findView('A'), doSave.mock.calls]).toEqual([part, []]);
    expect((await Promise.all([page.hideView(part), answer(view, 'Save')]))[0]).toBe(true);
    expect([page.findView('A'), doSave.mock.calls.length]).toEqual([undefined, 1]);
  });

  test('a stored tab gets its part, with its memento, only when it shows', async () => {
    const made = [];
    const remembering = (word) =>
      class {
        static inject = [ISavedState, Composite];
        constructor(saved) {
          made.push(saved.getState()?.getString('word'));
        }
        saveState(memento) {
          memento.putString('word', word);
        }
      };
    const exports = { A: remembering('behind'), B: remembering('in front') };
    const first = await withViews(exports);
    expect(first.importModule).not.toHaveBeenCalled();
    await first.page.showView('A');
    await first.page.showView('B');
    await first.stateSaver.saveNow();

    made.length = 0;
    const { page } = await withViews(exports, { stored: first.standIn.stored });
    expect(made).toEqual(['in front']);
    await page.showView('A');
    expect(made).toEqual(['in front', 'behind']);
  });
});

describe('activation', () => {
  const recent = (page) => page.getRecentReferences().map((each) => each.getId());

  test('closing the active part activates the one that was used before it', async () => {
    const { page } = await withViews({ A: Plain, B: Plain, C: Plain });
    const a = await page.showView('A');
    await page.showView('B');
    const c = await page.showView('C');
    page.activate(a);
    expect(recent(page)).toEqual(['A', 'C', 'B']);
    await page.hideView(a);
    expect(page.getActivePart()).toBe(c);
    expect(recent(page)).toEqual(['C', 'B']);
  });

  test('what a listener asks for happens after the event, so that all hear one order', async () => {
    const { page } = await withViews({ A: Plain, B: Plain, C: Plain });
    const a = await page.showView('A');
    const b = await page.showView('B');
    await page.showView('C');
    page.addPartListener({
      partActivated: (part) => {
        if (part === a) page.activate(b);
      },
    });
    const steps = record(page);
    page.activate(a);
    await until(() => expect(page.getActivePart()).toBe(b));
    expect(steps.filter((step) => /ctivated/.test(step))).toEqual([
      'Deactivated C',
      'Activated A',
      'Deactivated A',
      'Activated B',
    ]);
  });

  test('two requests for one view make one part', async () => {
    const A = jest.fn();
    const { page } = await withViews({ A });
    const [one, other] = await Promise.all([page.showView('A'), page.showView('A')]);
    expect(one).toBe(other);
    expect(A).toHaveBeenCalledTimes(1);
  });
});
