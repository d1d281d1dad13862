// Makes another plugin's extension unable to throw into the editor. CodeMirror catches what view plugins
// throw, and nothing else, and it has no public way to look inside an extension. So this file reads private
// fields of @codemirror/state. package.json pins that package's version, and extension-guard.test.ts fails if the fields change.
import {
  EditorState,
  Facet,
  Prec,
  StateField,
  type Extension,
  type Transaction,
} from '@codemirror/state';
import {
  EditorView,
  keymap,
  Decoration,
  ViewPlugin,
  type KeyBinding,
  type PluginValue,
} from '@codemirror/view';

type Callback = (...args: never[]) => unknown;
type ErrorHandler = (error: unknown) => void;

interface ExtensionInternals {
  /** Of a facet's provider, whose `type` is 0 if `value` is the value itself. */
  facet?: unknown;
  type?: number;
  value?: unknown;
  /** Of what `Prec` makes. */
  inner?: Extension;
  prec?: number;
  extension?: Extension;
}

interface FieldInternals {
  updateF: ((value: unknown, transaction: Transaction) => unknown) & { isGuarded?: true };
}

const PRECEDENCES = [Prec.highest, Prec.high, Prec.default, Prec.low, Prec.lowest];

/** The facets whose values are functions, each with the result to use when such a function throws. */
const FALLBACK_RESULTS: [facet: unknown, answer: (first: unknown) => unknown][] = [
  [EditorState.transactionFilter, (transaction) => transaction],
  [EditorState.changeFilter, () => true],
  [EditorState.transactionExtender, () => null],
  [EditorState.languageData, () => []],
  [EditorView.updateListener, () => undefined],
  [EditorView.inputHandler, () => false],
  [EditorView.decorations, () => Decoration.none],
];

/** A field may serve many editors, so each state records the error handlers of its fields. */
const fieldOwners = Facet.define<{ fields: ReadonlySet<unknown>; fail: ErrorHandler }>();

export interface GuardedExtension {
  extension: Extension;
  /** Whether one of its view plugins has crashed. */
  hasCrashed(view: EditorView): boolean;
}

export function guardExtension(whole: Extension, fail: ErrorHandler): GuardedExtension {
  const fields = new Set<unknown>();
  const plugins = new Set<ViewPlugin<PluginValue>>();
  const done = new Map<Extension, Extension>();
  const guard =
    (callback: Callback, answer: (first: unknown) => unknown): Callback =>
    (...args) => {
      try {
        return callback(...args);
      } catch (error) {
        fail(error);
        return answer(args[0]);
      }
    };
  const guardKeys = (binding: KeyBinding): KeyBinding =>
    Object.fromEntries(
      Object.entries(binding).map(([name, value]: [string, unknown]) => [
        name,
        typeof value === 'function' ? guard(value as Callback, () => false) : value,
      ]),
    );

  const guardPart = (extension: Extension): Extension => {
    if (Array.isArray(extension)) return extension.map(visit);
    if (extension instanceof ViewPlugin) plugins.add(extension as ViewPlugin<PluginValue>);
    if (extension instanceof StateField) fields.add(guardField(extension));
    if (extension instanceof ViewPlugin || extension instanceof StateField) return extension;
    const {
      facet,
      type,
      value,
      inner,
      prec = -1,
      extension: content,
    } = (extension ?? {}) as ExtensionInternals;
    const answer = FALLBACK_RESULTS.find(([each]) => each === facet)?.[1];
    if (type === 0 && facet === keymap) return keymap.of((value as KeyBinding[]).map(guardKeys));
    if (type === 0 && answer && typeof value === 'function')
      return (facet as Facet<Callback>).of(guard(value as Callback, answer));
    const withPrecedence = PRECEDENCES[prec];
    if (inner && withPrecedence && extension instanceof Prec.default([]).constructor)
      return withPrecedence(visit(inner));
    return content && content !== extension ? visit(content) : extension;
  };
  const visit = (extension: Extension): Extension => {
    const result = done.get(extension) ?? guardPart(extension);
    done.set(extension, result);
    return result;
  };
  return {
    extension: [visit(whole), fieldOwners.of({ fields, fail })],
    hasCrashed: (view) => [...plugins].some((plugin) => view.plugin(plugin) === null),
  };
}

/** Others find a field by its identity, so it is changed in place. */
function guardField(field: StateField<unknown>): StateField<unknown> {
  const internals = field as unknown as FieldInternals;
  const update = internals.updateF;
  if (update.isGuarded) return field;
  const guarded = (value: unknown, transaction: Transaction): unknown => {
    try {
      return update(value, transaction);
    } catch (error) {
      const owners = transaction.startState
        .facet(fieldOwners)
        .filter(({ fields }) => fields.has(field));
      if (owners.length === 0) throw error;
      for (const { fail } of owners) fail(error);
      return value;
    }
  };
  internals.updateF = Object.assign(guarded, { isGuarded: true as const });
  return field;
}
