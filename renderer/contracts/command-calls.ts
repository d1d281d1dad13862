import type { CommandProgress } from '../../shared/commands/progress';
import type { FormContent } from './forms';
import type { ISelection } from './site-interfaces';

/**
 * The second parameter of a command's `run` method. It is the same whether the user, a plugin, a
 * script or an agent runs the command.
 * @example
 * ```ts
 * export class CountRows {
 *   async run({ table }: { table: string }, call: CommandCall) {
 *     call.report({ message: `Reading ${table}`, fraction: 0.5 });
 *     return { rows: await countRows(table, call.signal) };
 *   }
 * }
 * ```
 */
export interface CommandCall {
  /** Aborts when the caller cancels, when the page closes, or when the plugin is reloaded. */
  readonly signal: AbortSignal;
  /**
   * What the command was run on: the target of the context menu from which it was chosen, or else
   * the page's selection.
   */
  readonly selection: ISelection;
  /** False when a script or an agent runs the command without a window, so that nobody sees its editors and views. */
  readonly hasWindow: boolean;
  /** Tells the caller how far the work has come. */
  report(progress: CommandProgress): void;
}

/** The options of {@link ICommandService.call}. */
export interface CommandCallOptions {
  /** Cancels the command. The call then rejects at once, with a cancellation. */
  signal?: AbortSignal;
  /** What the command is run on, in place of the page's selection. */
  selection?: ISelection;
  /** Receives what the command reports. */
  onProgress?(progress: CommandProgress): void;
}

/**
 * What a command adds to the form that asks for its arguments. A command's class returns it from
 * the optional method `describeForm(selection)`. Its `value` goes over the remembered answers.
 */
export type CommandForm<T> = Omit<FormContent<T>, 'schema' | 'value'> & { value?: Partial<T> };
