import { IContainer, IWorkbenchPage, Lifetime } from 'mullion';
import { viewInHand } from 'plugin:mullion.text';
import { benchOf } from './debuggers';
import type { EditorBreakpoints } from './editor/editor-breakpoints';
import { editorBreakpoints } from './editor/editor-support';
import type { Motion } from './protocol/session';
import type { Runner } from './running/runner';
import { addWatch } from './views/variables-view';

const command = (run: (site: IContainer) => unknown) =>
  class {
    static readonly inject = [IContainer];
    constructor(readonly site: IContainer) {}
    run(): unknown {
      return run(this.site);
    }
  };

/** A command lives as long as its page, so the first one's site serves the runner. */
const withRunner = (run: (runner: Runner) => unknown) =>
  command(async (site) => {
    const bench = benchOf(site);
    const make = async (): Promise<Runner> => {
      const [{ Runner }] = await Promise.all([import('./running/runner'), bench.loaded]);
      site.get(Lifetime).add({ dispose: () => (bench.runner = undefined) });
      return new Runner(site, bench.model);
    };
    return run(await (bench.runner ??= make()));
  });

/** While the thread runs, it does nothing, so that a key that comes too early does no harm. */
const moving = (motion: Motion) =>
  command((site) => {
    const { halted } = benchOf(site).model;
    return halted?.session.move(halted.thread, motion);
  });

const atCursor = (run: (own: EditorBreakpoints, line: number) => unknown) =>
  command(async (site) => {
    const { state } = (await viewInHand(site.get(IWorkbenchPage))) ?? {};
    const own = state?.facet(editorBreakpoints);
    if (!state || !own)
      throw new Error('No debugger is for this file’s language. A plugin can add one.');
    return run(own, state.doc.lineAt(state.selection.main.head).number);
  });

export const Start = withRunner((runner) => runner.start('chosen'));
export const StartOther = withRunner((runner) => runner.start('ask'));
export const Run = withRunner((runner) => runner.start('chosen', true));
export const DebugFile = withRunner((runner) => runner.start('file'));
export const RunFile = withRunner((runner) => runner.start('file', true));
export const Restart = withRunner((runner) => runner.restart());
export const Stop = withRunner((runner) => runner.stop());
export const RunTask = withRunner((runner) => runner.runTask());
export const Build = withRunner((runner) => runner.runTask('build'));
export const AddConfiguration = withRunner((runner) => runner.addConfiguration());

export const Continue = moving('continue');
export const StepOver = moving('next');
export const StepInto = moving('stepIn');
export const StepOut = moving('stepOut');
export const Pause = command((site) =>
  Promise.all(benchOf(site).model.sessions.map((session) => session.pause())),
);

export const ToggleBreakpoint = atCursor((own, line) => own.toggle(line));
export const EditBreakpoint = atCursor((own, line) => own.edit(line));
export const AddWatch = command(async (site) => {
  const { state } = (await viewInHand(site.get(IWorkbenchPage))) ?? {};
  const { from = 0, to = 0 } = state?.selection.main ?? {};
  await addWatch(site, state?.sliceDoc(from, Math.min(to, from + 500)));
});
