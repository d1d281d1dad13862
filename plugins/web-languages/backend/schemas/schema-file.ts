import { findNodeAtLocation, parse, parseTree, type Node, type ParseError } from 'jsonc-parser';
import { t } from 'mullion';
import { jsonCauseOf } from './json-causes';
import { keysOf, locationOf, resolved } from './locations';

export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isSchema = (value: unknown): value is Fields | boolean =>
  isFields(value) || typeof value === 'boolean';

/** A value in a schema file, with the keys that lead to it. */
export interface Place {
  value: unknown;
  path: readonly string[];
}

/** Draft 4 calls it `id`. */
export function idOf(schema: unknown): string | undefined {
  const id = isFields(schema) ? (schema.$id ?? schema.id) : undefined;
  return typeof id === 'string' ? id : undefined;
}

const childOf = (value: unknown, key: string): unknown =>
  typeof value === 'object' && value !== null && Object.hasOwn(value, key)
    ? (value as Fields)[key]
    : undefined;

function positionIn(text: string, offset: number): string {
  const lines = text.slice(0, offset).split('\n');
  return `${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`;
}

/** People write comments and trailing commas in schemas too, but JSON's own parser is far faster. */
function parseJson(text: string, location: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const errors: ParseError[] = [];
    const value: unknown = parse(text, errors, { allowTrailingComma: true });
    const [first] = errors;
    if (!first) return value;
    throw new Error(
      t('The schema {location} is not valid JSON: {cause}.', {
        location: `${location}:${positionIn(text, first.offset)}`,
        cause: jsonCauseOf(first),
      }),
    );
  }
}

async function parseYaml(text: string, location: string): Promise<unknown> {
  const { yamlValueOf } = await import('./yaml-value');
  const { value, mistake } = yamlValueOf(text);
  if (!mistake) return value;
  throw new Error(
    t('The schema {location} is not valid YAML: {cause}.', {
      location: `${location}:${positionIn(text, mistake.offset)}`,
      cause: mistake.cause,
    }),
  );
}

/** One file of JSON Schema, written in JSON or YAML. */
export class SchemaFile {
  readonly root: Place;
  private tree: Node | undefined;
  private names: Map<string, Place> | undefined;

  private constructor(
    readonly url: string,
    value: unknown,
    /** Undefined for YAML. */
    private readonly json: string | undefined,
  ) {
    this.root = { value, path: [] };
  }

  /** @throws an error whose message begins with the file's location */
  static async parse(url: string, text: string): Promise<SchemaFile> {
    const location = locationOf(url);
    const isYaml = /\.ya?ml$/i.test(location);
    const value = isYaml ? await parseYaml(text, location) : parseJson(text, location);
    if (!isSchema(value))
      throw new Error(
        t('The schema {location} must hold an object in {braces}.', { location, braces: '{ }' }),
      );
    return new SchemaFile(url, value, isYaml ? undefined : text);
  }

  /** The file's location, with the line and column of a value if those are known. */
  describe(path: readonly string[]): string {
    const { json, url } = this;
    if (json === undefined) return locationOf(url);
    this.tree ??= parseTree(json);
    const node = path.reduce<Node | undefined>(
      (outer, key) =>
        outer && findNodeAtLocation(outer, [outer.type === 'array' ? Number(key) : key]),
      this.tree,
    );
    return `${locationOf(url)}:${positionIn(json, node?.offset ?? 0)}`;
  }

  /** Returns the innermost schema around a path that has an `$id` of its own, or the root, with the URL that it has. */
  resourceAt(path: readonly string[]): Place & { id: string } {
    let resource = { ...this.root, id: this.url };
    let { value } = this.root;
    for (let depth = 0; depth <= path.length; depth++) {
      const id = idOf(value)?.replace(/#.*/s, '');
      if (id) resource = { value, path: path.slice(0, depth), id: resolved(id, resource.id) ?? id };
      value = childOf(value, path[depth] ?? '');
    }
    return resource;
  }

  /** Finds the schema of this file that has this `$id`. */
  named(id: string): Place | undefined {
    if (!this.names) {
      this.names = new Map([[this.url, this.root]]);
      this.collectNames(this.root, this.names);
    }
    return this.names.get(id);
  }

  /** @param fragment a JSON Pointer or an anchor */
  find(resource: Place, fragment: string): Place | undefined {
    if (fragment !== '' && !fragment.startsWith('/'))
      return this.named(`${this.resourceAt(resource.path).id}#${fragment}`);
    const keys = keysOf(fragment);
    const value = keys.reduce(childOf, resource.value);
    return isSchema(value) ? { value, path: [...resource.path, ...keys] } : undefined;
  }

  private collectNames(place: Place, names: Map<string, Place>): void {
    const { value, path } = place;
    if (typeof value !== 'object' || value === null) return;
    const [id, idAnchor] = idOf(value)?.split('#') ?? [];
    if (id) names.set(this.resourceAt(path).id, place);
    for (const anchor of [idAnchor, childOf(value, '$anchor'), childOf(value, '$dynamicAnchor')])
      if (typeof anchor === 'string' && anchor !== '')
        names.set(`${this.resourceAt(path).id}#${anchor}`, place);
    for (const [key, child] of Object.entries(value))
      this.collectNames({ value: child, path: [...path, key] }, names);
  }
}
