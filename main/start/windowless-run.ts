// The life of a process that runs one command without a window: it ends with the command, or soon after a signal.
import { app, session, type WebContents } from 'electron';
import fs from 'node:fs';
import os from 'node:os';
import { setTimeout as pause } from 'node:timers/promises';
import { messageOf } from '../../shared/base/unexpected-error';
import type { Product } from '../../shared/manifests/product';
import type { Application } from '../application';
import type { CommandLine } from '../arguments/command-line';
import { printError, reportFailure, writeAll } from '../arguments/output';
import { claimCodeCache, clearRunFolders, newRunFolder } from '../store/run-folders';

/** How long a cancelled command may take to tidy up. */
const GRACE_MS = 3000;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export class WindowlessRun {
  readonly folder = newRunFolder(app.getPath('userData'));
  private readonly controller = new AbortController();
  private interruption: number | undefined;

  /** @param callerAddress where the MCP server listens that has started this process, if one has */
  constructor(
    private readonly line: CommandLine,
    private readonly product: Product,
    private readonly callerAddress: string | undefined,
  ) {
    app.dock?.hide();
    // Until it is ready, Electron keeps the signals for itself, and turns each into this event.
    app.on('before-quit', (event) => {
      event.preventDefault();
      this.interrupt('SIGINT');
    });
    void app.whenReady().then(() => {
      for (const signal of SIGNALS) process.on(signal, () => this.interrupt(signal));
    });
    // By default, Electron would show a dialog.
    process.on('uncaughtException', (error) => app.exit(reportFailure(error, product)));
  }

  /**
   * Chromium's databases are for one process at a time. Call this once the app is ready, and before the session is
   * first used: by then Chromium has read `Local State` from the usual folder, which on Windows has the key of the secrets.
   */
  keepSessionApart(): void {
    fs.mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    app.setPath('sessionData', this.folder);
    const codeCache = claimCodeCache(app.getPath('userData'));
    if (codeCache) session.defaultSession.setCodeCachePath(codeCache);
  }

  async runToEnd(application: Application, page: WebContents): Promise<void> {
    forwardConsole(page, application.tellCaller);
    const { signal } = this.controller;
    const cancelled = new Promise((resolve) =>
      signal.aborted ? resolve(undefined) : signal.addEventListener('abort', resolve),
    );
    const overdue = cancelled.then(() => pause(GRACE_MS, ''));
    const outcome = await Promise.race([this.work(application), overdue]).then(
      (output) => ({ output }),
      (error: unknown) => ({ error }),
    );
    // A script that has seen the result can count on all that the command has stored.
    await application.endRun();
    await clearRunFolders(this.folder);
    app.exit(this.report(outcome));
  }

  /** Returns the exit code. */
  private report(outcome: { output: string } | { error: unknown }): number {
    const { product, interruption } = this;
    if (interruption !== undefined) {
      printError(`${product.executable}: The command was interrupted.`);
      return interruption;
    }
    if ('error' in outcome) return reportFailure(outcome.error, product);
    try {
      writeAll(1, outcome.output);
      return 0;
    } catch (error) {
      return reportFailure(
        `The command has run, but its result could not be written: ${messageOf(error)}`,
        product,
      );
    }
  }

  private async work({ workbench, manifests }: Application): Promise<string> {
    const { answerCaller, runCommand } = await import('../remote/remote-server');
    const { line, product, controller } = this;
    if (!line.run) {
      await answerCaller(this.callerAddress, workbench, () => controller.abort());
      return '';
    }
    const caller = { folder: line.request.folders[0], workingFolder: process.cwd() };
    return runCommand(line.run, {
      product,
      manifests: manifests(),
      workbench,
      caller,
      signal: controller.signal,
    });
  }

  /** A signal often comes twice, from the terminal and from a launcher, so a second one changes nothing. */
  private interrupt(signal: (typeof SIGNALS)[number]): void {
    this.interruption ??= 128 + os.constants.signals[signal];
    this.controller.abort();
  }
}

/** What plugins print with `console`. The workbench's own lines are in the log already. */
function forwardConsole(contents: WebContents, print: (text: string) => void): void {
  contents.on('console-message', (event, ...older) => {
    // Before Electron 35, these were arguments.
    const message = event.message ?? older[1];
    const source = event.sourceId ?? older[3];
    if (source.includes('/code/')) print(`${message}\n`);
  });
}
