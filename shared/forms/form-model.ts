import { shapeOf, type FieldShape } from './field-shape';
import { newValue, valueForVariant } from './initial-values';
import { applyPatch, patchToSet, type JsonPatchOperation } from './json-patch';
import {
  isJsonArray,
  isWithin,
  jsonEqual,
  pointerOf,
  valueAt,
  type ValuePath,
} from './json-values';
import { ProblemFinder, type FormProblem } from './problems';
import type { AnySchema, SchemaDocument } from './schema-document';

export type Patch = readonly JsonPatchOperation[];

/** A form without its controls: the value, the variants that the user has picked, and the problems. Each edit returns its patch. */
export class FormModel {
  private readonly chosenVariants = new Map<string, number>();
  /** What each variant held when the user left it, by the field's pointer and the variant's index. */
  private readonly leftVariants = new Map<string, Map<number, unknown>>();
  private readonly shownDefaults = new Map<string, readonly unknown[]>();
  private readonly finder: ProblemFinder;
  private knownProblems: readonly FormProblem[] | undefined;

  constructor(
    readonly document: SchemaDocument,
    private current: unknown,
  ) {
    this.finder = new ProblemFinder(document, this.chosenVariants);
  }

  get value(): unknown {
    return this.current;
  }

  get problems(): readonly FormProblem[] {
    // A form of fields that has no value yet lacks its required fields, and not itself.
    const { root } = this.document;
    const isEmptyGroup =
      this.current === undefined && shapeOf(this.document, [root], {}).kind === 'object';
    this.knownProblems ??= this.finder.problemsOf(isEmptyGroup ? {} : this.current);
    return this.knownProblems;
  }

  shapeAt(path: ValuePath, schemas: readonly AnySchema[], value: unknown): FieldShape {
    const pointer = pointerOf(path);
    const shape = shapeOf(this.document, schemas, value, this.chosenVariants.get(pointer));
    // The variant that shows stays while the user types, even if the value comes to fit another.
    if (shape.variants && value !== undefined)
      this.chosenVariants.set(pointer, shape.variants.index);
    return shape;
  }

  /** Takes a value from outside the form. */
  reset(value: unknown): void {
    if (jsonEqual(value, this.current)) return;
    this.forgetVariantsIn([]);
    this.current = value;
    this.knownProblems = undefined;
  }

  /** Undefined removes what is there. */
  set(path: ValuePath, value: unknown): Patch {
    return this.apply(patchToSet(this.current, path, value));
  }

  /**
   * A list without a value shows its default. Before one of those items is edited, the default must become the value.
   * @param path of the place that is about to change
   */
  adoptDefaults(path: ValuePath): Patch {
    return path.flatMap((_, length) => {
      const outer = path.slice(0, length);
      const preset = this.shownDefaults.get(pointerOf(outer));
      const isMissing = !isJsonArray(valueAt(this.current, outer));
      return preset && isMissing ? this.set(outer, preset) : [];
    });
  }

  /** Returns the items that a list shows: its own, or without a value those of its default. */
  itemsAt(path: ValuePath, value: unknown, preset: unknown): readonly unknown[] {
    const showsDefault = !isJsonArray(value) && isJsonArray(preset) && preset.length > 0;
    if (showsDefault) this.shownDefaults.set(pointerOf(path), preset);
    else this.shownDefaults.delete(pointerOf(path));
    if (showsDefault) return preset;
    return isJsonArray(value) ? value : [];
  }

  /** Appends a new item to a list, or adds a new entry to a map. */
  add(path: ValuePath, schemas: readonly AnySchema[]): Patch {
    return this.set(path, newValue(this.document, schemas));
  }

  /** Removes an item or an entry. */
  remove(path: ValuePath): Patch {
    this.forgetVariantsIn(path.slice(0, -1), true);
    return this.set(path, undefined);
  }

  /** Gives an item another index, or an entry another key. */
  move(path: ValuePath, to: string | number): Patch {
    const parent = path.slice(0, -1);
    this.forgetVariantsIn(parent, true);
    return this.apply([{ op: 'move', from: pointerOf(path), path: pointerOf([...parent, to]) }]);
  }

  /** Going back to a variant brings back what was entered for it. */
  chooseVariant(path: ValuePath, schemas: readonly AnySchema[], index: number): Patch {
    const pointer = pointerOf(path);
    const value = valueAt(this.current, path);
    const { rules, variants } = this.shapeAt(path, schemas, value);
    const left = this.leftVariants.get(pointer) ?? new Map<number, unknown>();
    left.set(variants?.index ?? 0, value);
    this.forgetVariantsIn(path);
    this.leftVariants.set(pointer, left);
    this.chosenVariants.set(pointer, index);
    this.knownProblems = undefined;
    const next = valueForVariant(this.document, schemas, { value, rules }, index, left.get(index));
    return this.set(path, next);
  }

  apply(patch: Patch): Patch {
    this.current = applyPatch(this.current, patch);
    if (patch.length > 0) this.knownProblems = undefined;
    return patch;
  }

  /** @param isOnlyInside whether the place itself keeps its variant */
  private forgetVariantsIn(path: ValuePath, isOnlyInside = false): void {
    const outer = pointerOf(path);
    for (const states of [this.chosenVariants, this.leftVariants])
      for (const pointer of states.keys())
        if (isWithin(pointer, outer) && !(isOnlyInside && pointer === outer))
          states.delete(pointer);
  }
}
