import { toJsonText } from '../../shared/base/json-text';
import { Paths } from '../../shared/base/paths';
import { guarded } from '../../shared/base/unexpected-error';
import { ArgumentRules, type Arguments } from '../../shared/commands/arguments';
import { BAD_ARGUMENTS, CommandError } from '../../shared/commands/command-errors';
import { checkedProgress } from '../../shared/commands/progress';
import { Locale } from '../../shared/l10n/locale';
import { t } from '../../shared/l10n/translate';
import type { Page } from '../pages/page';
import { abortedByAny } from '../platform/signals';
import type { Files } from '../files/files';
import { cancellation, failure } from '../platform/status';
import { unattendedOf } from '../platform/unattended';
import type { Contribution } from '../plugins/catalogue';
import { createInPage, type PageClass, type PageInstance } from '../workbench/page-classes';
import type { PageLifecycle } from '../workbench/page-lifecycle';
import type { CallOptions, CommandContext } from './command';

type Entry = Contribution<'commands'>;

/** Calls the classes of plugins' commands with checked arguments. Each class is injected once for each page. */
export class CommandCalls {
  private readonly handlers = new WeakMap<Entry, WeakMap<Page, Promise<PageInstance>>>();
  private readonly rules = new WeakMap<Entry, ArgumentRules>();

  constructor(
    private readonly pages: PageLifecycle,
    private readonly files: Files,
  ) {}

  /** Gives a copy of the command's result. */
  async call(entry: Entry, context: CommandContext, given: unknown, options: CallOptions) {
    const result = await this.run(entry, context, given, options);
    if (result === undefined) return undefined;
    // Not translated: it is for the plugin's author.
    const refusal = (cause: string): Error =>
      failure(`${entry.id} has run, but its result cannot be passed on: ${cause}`, entry.plugin.id);
    return JSON.parse(toJsonText(result, refusal)) as unknown;
  }

  /** None of the plugin's code is loaded unless the arguments are right. */
  async run(entry: Entry, context: CommandContext, given: unknown, options: CallOptions) {
    const page = await this.pageOf(context);
    const args = await this.prepare(entry, page, given, options.base);
    const { instance, ended } = await this.handlerOf(entry, page);
    const joined = abortedByAny([ended, options.signal], () =>
      cancellation(t('{task} was cancelled.', { task: entry.label })),
    );
    const { signal } = joined;
    let isRunning = true;
    try {
      signal.throwIfAborted();
      entry.plugin.enter();
      const result = await instance.run?.(args, {
        get signal() {
          if (isRunning) options.onCancellable?.();
          return signal;
        },
        selection: context.selection ?? page.facade.getSelection(),
        hasWindow: !unattendedOf(context.window.document),
        report(progress) {
          if (isRunning && !signal.aborted)
            guarded(() => options.onProgress?.(checkedProgress(progress)));
        },
      });
      // A command that is cancelled may return early, with a part of its result.
      if (options.signal?.aborted) signal.throwIfAborted();
      return result;
    } catch (error) {
      // It may also fail in any way.
      signal.throwIfAborted();
      throw error;
    } finally {
      isRunning = false;
      joined.dispose();
    }
  }

  /** A window without a page gets one. */
  async pageOf({ page, window }: CommandContext): Promise<Page> {
    return page ?? this.pages.activeIn(window);
  }

  rulesOf(entry: Entry): ArgumentRules {
    const rules = this.rules.get(entry) ?? new ArgumentRules(entry);
    this.rules.set(entry, rules);
    return rules;
  }

  /** A failed attempt is made again next time. */
  handlerOf(entry: Entry, page: Page): Promise<PageInstance> {
    const { plugin, class: name } = entry;
    const check = (instance: PageClass): void => {
      // Not translated: it is for the plugin's author.
      if (typeof instance.run !== 'function')
        throw failure(`${plugin.id}: ${name} has no run method.`, plugin.id);
    };
    const byPage = this.handlers.get(entry) ?? new WeakMap<Page, Promise<PageInstance>>();
    const handler = byPage.get(page) ?? createInPage(plugin, name, page, check);
    this.handlers.set(entry, byPage.set(page, handler));
    handler.catch(() => byPage.delete(page));
    return handler;
  }

  private async prepare(entry: Entry, page: Page, given: unknown, base = page.folders.first) {
    if (!entry.parameters && given === undefined) return undefined;
    const rules = this.rulesOf(entry);
    const checked = rules.check(given);
    const args = checked && base !== undefined ? rules.resolvePaths(checked, base) : checked;
    if (args && entry.staysInFolders) await this.refusePathsOutside(entry, page, args);
    return args;
  }

  /** Symbolic links are followed, since one inside a folder may lead anywhere. */
  private async refusePathsOutside(entry: Entry, page: Page, args: Arguments): Promise<void> {
    const named = this.rulesOf(entry).pathsIn(args);
    const folders = page.facade.getFolders();
    const absolute = named.map(({ path }) => path).filter((path) => Paths.isAbsolute(path));
    const all = [...folders, ...absolute];
    const real = named.length > 0 ? await this.files.realPaths(all) : [];
    const realOf = (path: string): string => real[all.indexOf(path)] ?? path;
    const outside = named.find(
      ({ path }) => !folders.some((folder) => Paths.contains(realOf(folder), realOf(path))),
    );
    if (!outside) return;
    const argument = { name: outside.name, command: entry.id };
    throw new CommandError(
      BAD_ARGUMENTS,
      folders.length > 0
        ? t(
            'The argument "{name}" of {command} must be inside an open folder. {path} is outside {folders}.',
            { ...argument, path: outside.path, folders: Locale.list(folders) },
          )
        : t(
            'The argument "{name}" of {command} must be inside an open folder. No folder is open.',
            argument,
          ),
    );
  }
}
