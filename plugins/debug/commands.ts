import { FileEditorInput, injectable, IWorkbenchPage, Paths, t } from 'mullion';
import { viewInHand } from 'plugin:mullion.text';
import type { EditorBreakpoints } from './editor/editor-breakpoints';
import { editorBreakpoints } from './editor/editor-support';
import { PageDebugger } from './page-debugger';
import type { Motion } from './protocol/session';
import { RunnerLoader } from './runner-loader';
import type { Runner } from './running/runner';
import { WatchDialog } from './views/watch-dialog';

const MAX_SUGGESTED_WATCH_LENGTH = 500;

/** Makes the class of a command that starts or stops something. */
const runnerCommand = (action: (runner: Runner) => Promise<void>) =>
  class {
    static readonly inject = [RunnerLoader];

    constructor(readonly loader: RunnerLoader) {}

    async run(): Promise<void> {
      await action(await this.loader.load());
    }
  };

/** Makes the class of a command that resumes the paused thread. It does nothing while the thread runs, so an early key is harmless. */
const stepCommand = (motion: Motion) =>
  class {
    static readonly inject = [PageDebugger];

    constructor(readonly pageDebugger: PageDebugger) {}

    run(): unknown {
      const { paused } = this.pageDebugger.model;
      return paused?.session.move(paused.thread, motion);
    }
  };

/** Makes the class of a command for the breakpoint on the cursor's line. */
const breakpointCommand = (action: (breakpoints: EditorBreakpoints, line: number) => unknown) =>
  class {
    static readonly inject = [IWorkbenchPage];

    constructor(readonly page: IWorkbenchPage) {}

    async run(): Promise<void> {
      const state = (await viewInHand(this.page))?.state;
      const breakpoints = state?.facet(editorBreakpoints);
      const input = this.page.getActiveEditor()?.getEditorInput();
      if (!breakpoints && input instanceof FileEditorInput && Paths.schemeOf(input.path))
        throw new Error(
          t('{name} is not on the disk, so no debugger can stop in it.', {
            name: Paths.basename(input.path),
          }),
        );
      if (!state || !breakpoints)
        throw new Error(t('No debugger is for this file’s language. A plugin can add one.'));
      await action(breakpoints, state.doc.lineAt(state.selection.main.head).number);
    }
  };

export const Start = runnerCommand((runner) => runner.start('chosen'));
export const StartOther = runnerCommand((runner) => runner.start('ask'));
export const Run = runnerCommand((runner) => runner.start('chosen', true));
export const DebugFile = runnerCommand((runner) => runner.start('file'));
export const RunFile = runnerCommand((runner) => runner.start('file', true));
export const Restart = runnerCommand((runner) => runner.restart());
export const Stop = runnerCommand((runner) => runner.stop());
export const RunTask = runnerCommand((runner) => runner.runTask());
export const Build = runnerCommand((runner) => runner.runTask('build'));
export const AddConfiguration = runnerCommand((runner) => runner.addConfiguration());

export const Continue = stepCommand('continue');
export const StepOver = stepCommand('next');
export const StepInto = stepCommand('stepIn');
export const StepOut = stepCommand('stepOut');

export const ToggleBreakpoint = breakpointCommand((breakpoints, line) => breakpoints.toggle(line));
export const EditBreakpoint = breakpointCommand((breakpoints, line) => breakpoints.edit(line));

@injectable()
export class Pause {
  constructor(private readonly pageDebugger: PageDebugger) {}

  run(): Promise<unknown> {
    return Promise.all(this.pageDebugger.model.sessions.map((session) => session.pause()));
  }
}

/** Suggests the selected text as the expression. */
@injectable()
export class AddWatch {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly dialog: WatchDialog,
  ) {}

  async run(): Promise<void> {
    const state = (await viewInHand(this.page))?.state;
    const { from = 0, to = 0 } = state?.selection.main ?? {};
    await this.dialog.open(state?.sliceDoc(from, Math.min(to, from + MAX_SUGGESTED_WATCH_LENGTH)));
  }
}
