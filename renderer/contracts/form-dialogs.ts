import type { Disposable } from '../../shared/base/disposable';
import type { Component } from '../components/container';
import type { IProgressMonitor } from '../widgets/progress';
import type { FormContent } from './forms';

/** One page of a wizard. It has either `fields` or a `class`. */
export interface FormPage<T> {
  title: string;
  /** A sentence below the title. */
  description?: string;
  /**
   * The keys of the top-level fields on the page. Fields that no page lists come on the last page, unless a page has a
   * `class`. A page is skipped while the schema's conditions give it none of its fields.
   */
  fields?: readonly string[];
  /** A part of your own as the page. Its constructor can ask for {@link IWizardPageSite}. It lives until the dialog closes. */
  class?: Component;
  /** Whether the page applies, given the answers so far. The fields of a page that does not apply are left out of the result. */
  when?(value: T): boolean;
}

/** The options of {@link IFormDialogs.open}. */
export interface FormDialogOptions<T> extends FormContent<T> {
  /** The dialog's title. */
  title: string;
  /** A sentence above the fields. */
  description?: string;
  /** Makes the dialog a wizard, with the buttons Back, Next and Finish. */
  pages?: readonly FormPage<T>[];
  /** The label of the button that accepts, in place of OK or Finish. */
  acceptLabel?: string;
  /** What F1 explains in the dialog: the id of a help topic, or an id that a topic has under `for`. */
  help?: string;
  /** Closes the dialog when it aborts, as if the user had cancelled. */
  signal?: AbortSignal;
  /**
   * Does the dialog's work with the valid value, while the dialog shows the progress. Cancel aborts the monitor's signal.
   * If this rejects, the dialog stays open with all its input, and shows the error's message unless the user has cancelled.
   */
  finish?(value: T, monitor: IProgressMonitor): unknown;
}

/**
 * The service that asks the user for a value in a modal dialog or a wizard, whose fields come from a JSON Schema.
 * @example
 * ```ts
 * const answer = await dialogs.open<{ name: string }>({
 *   title: 'New Diagram',
 *   schema: { type: 'object', required: ['name'], properties: { name: { type: 'string', title: 'Name' } } },
 * });
 * if (answer) console.log(answer.name);
 * ```
 */
export abstract class IFormDialogs {
  /**
   * Resolves with a valid value that has the schema's defaults filled in, or with undefined if the user cancels. The dialog
   * also closes when the component that opened it is disposed.
   */
  abstract open<T>(options: FormDialogOptions<T>): Promise<T | undefined>;
}

/** What a part gets that is a page of a wizard. It shares the wizard's value with the other pages. */
export abstract class IWizardPageSite {
  /** Returns a copy of the answers so far. */
  abstract getValue<T>(): T;
  /** Replaces the wizard's whole value. */
  abstract setValue(value: unknown): void;
  /** Keeps the user from going on, with this message. Undefined lets them go on again. */
  abstract setProblem(message: string | undefined): void;
  /** Fires when the value has changed, on this page or another. */
  abstract onDidChangeValue(listener: () => void): Disposable;
}
