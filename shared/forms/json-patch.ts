// Changes of a JSON value as JSON Patch (RFC 6902). A value is never changed in place, and what a patch does not touch keeps its identity.
import {
  childOf,
  isJsonArray,
  isJsonObject,
  jsonEqual,
  pathOf,
  pointerOf,
  valueAt,
  type ValuePath,
} from './json-values';

/**
 * One step of a JSON Patch (RFC 6902). Its paths are JSON Pointers. A form uses `move` only within one list, to reorder
 * it, or within one object, to rename a key.
 */
export type JsonPatchOperation =
  | { readonly op: 'add' | 'replace'; readonly path: string; readonly value: unknown }
  | { readonly op: 'remove'; readonly path: string }
  | { readonly op: 'move'; readonly from: string; readonly path: string };

/** @throws Error if an operation names a place whose parent is not there */
export function applyPatch(value: unknown, patch: readonly JsonPatchOperation[]): unknown {
  return patch.reduce(applyOperation, value);
}

function applyOperation(root: unknown, operation: JsonPatchOperation): unknown {
  const path = pathOf(operation.path);
  const key = path.pop();
  if (key === undefined) return 'value' in operation ? operation.value : undefined;
  const parent = valueAt(root, path);
  if (isJsonArray(parent)) return replaced(root, path, changedList(parent, Number(key), operation));
  // Not translated: only a wrong patch from code can cause it.
  if (!isJsonObject(parent)) throw new Error(`There is nothing that holds ${operation.path}.`);
  return replaced(root, path, Object.fromEntries(changedEntries(parent, key, operation)));
}

const lastKeyOf = (pointer: string): string | undefined => pathOf(pointer).at(-1);

function changedList(list: readonly unknown[], index: number, operation: JsonPatchOperation) {
  const items = [...list];
  if (operation.op === 'remove') items.splice(index, 1);
  else if (operation.op === 'move')
    items.splice(index, 0, ...items.splice(Number(lastKeyOf(operation.from)), 1));
  else items.splice(index, operation.op === 'add' ? 0 : 1, operation.value);
  return items;
}

function changedEntries(object: object, key: string, operation: JsonPatchOperation) {
  const entries: [string, unknown][] = Object.entries(object);
  if (operation.op === 'remove') return entries.filter(([each]) => each !== key);
  if (operation.op !== 'move') return [...entries, [key, operation.value] as const];
  const oldKey = lastKeyOf(operation.from);
  return entries.map(([each, value]) => [each === oldKey ? key : each, value] as const);
}

function replaced(root: unknown, [key, ...rest]: ValuePath, value: unknown): unknown {
  if (key === undefined) return value;
  const child = replaced(childOf(root, key), rest, value);
  if (isJsonArray(root)) return root.map((each, index) => (index === Number(key) ? child : each));
  return { ...(root as object), [key]: child };
}

/**
 * The smallest patch that puts a value at a place, or with undefined removes what is there. Objects and lists that are
 * missing on the way are created, and of two objects only the keys that differ are changed.
 */
export function patchToSet(root: unknown, path: ValuePath, value: unknown): JsonPatchOperation[] {
  const present = valueAt(root, path);
  if (jsonEqual(present, value)) return [];
  if (value === undefined) return [{ op: 'remove', path: pointerOf(path) }];
  if (isJsonObject(present) && isJsonObject(value)) {
    const keys = new Set([...Object.keys(present), ...Object.keys(value)]);
    return [...keys].flatMap((key) => patchToSet(root, [...path, key], childOf(value, key)));
  }
  if (present !== undefined) return [{ op: 'replace', path: pointerOf(path), value }];

  const key = path.at(-1);
  const parentPath = path.slice(0, -1);
  const parent = valueAt(root, parentPath);
  if (key === undefined || (typeof parent === 'object' && parent !== null))
    return [{ op: 'add', path: pointerOf(path), value }];
  return patchToSet(root, parentPath, typeof key === 'number' ? [value] : { [key]: value });
}
