import { isWithin, pathOf, pointerOf } from '../../shared/forms/json-values';
import { saysValueIsMissing, type FormProblem } from '../../shared/forms/problems';
import { t } from '../../shared/l10n/translate';
import { element, hasFocusWithin, setText } from '../platform/dom';
import type { Field } from './field';

/** Puts each problem at its field. A missing value is not complained of before the user has had a chance to enter it. */
export class ProblemDisplay {
  /** Reads out a problem that comes up in the field that has the focus. */
  readonly announcer = element('div', { class: 'm-form-spoken', 'aria-live': 'polite' });
  private readonly edited = new Set<string>();
  private readonly demanded = new Set<string>();
  private showing = new Set<Field>();

  constructor(private readonly fields: ReadonlySet<Field>) {}

  markEdited(pointer: string): void {
    this.edited.add(pointer);
  }

  /** From now on, the values that are missing at or inside this place show as problems. */
  demand(pointer: string): void {
    this.demanded.add(pointer);
  }

  /** The field of this place, or else the innermost one around it. */
  fieldAt(pointer: string): Field | undefined {
    return nearest(this.byPointer(), pointer);
  }

  show(problems: readonly FormProblem[]): void {
    const due = problems.filter((problem) => this.isDue(problem));
    const byPointer = due.length > 0 ? this.byPointer() : new Map<string, Field>();
    const messages = new Map<Field, string>();
    for (const { path, message } of due) {
      const field = nearest(byPointer, path);
      if (field && !messages.has(field)) messages.set(field, located(message, path, field));
    }
    for (const field of this.showing) if (!messages.has(field)) field.showProblem(undefined);
    for (const [field, message] of messages) field.showProblem(message);
    this.showing = new Set(messages.keys());
    const focused = [...messages].findLast(([field]) => hasFocusWithin(field.element));
    setText(this.announcer, focused?.[1] ?? '');
  }

  private isDue({ path, message }: FormProblem): boolean {
    if (!saysValueIsMissing(message) || this.edited.has(path)) return true;
    return [...this.demanded].some((outer) => isWithin(path, outer));
  }

  private byPointer(): Map<string, Field> {
    return new Map([...this.fields].map((field) => [field.state.pointer, field]));
  }
}

function nearest(byPointer: ReadonlyMap<string, Field>, pointer: string): Field | undefined {
  const path = pathOf(pointer);
  const field = byPointer.get(pointer);
  return field ?? (path.length > 0 ? nearest(byPointer, pointerOf(path.slice(0, -1))) : undefined);
}

/** A problem that shows at a field around its own says where it is, with a list's items counted from 1. */
function located(message: string, pointer: string, field: Field): string {
  const names = pathOf(pointer)
    .slice(field.state.path.length)
    .map((key) => (/^\d+$/.test(key) ? t('Item {number}', { number: Number(key) + 1 }) : key));
  return names.length > 0 ? t('{name}: {message}', { name: names.join(' › '), message }) : message;
}
