// Joins a schema and all that it refers to into one, so that the libraries for JSON and YAML never follow a reference
// out of it. They differ in how they do that, give up on a whole schema for one bad reference, and never return from some.
//
// 1. Each schema that a reference names is copied into one list, and the reference then points into that list.
// 2. A reference that leads nowhere is left out, and so is a keyword with a wrong value.
// 3. A reference is also left out if it leads back to itself without going into a part of the value.
import { t } from 'mullion';
import { causeOf } from '../language';
import type { SchemaContent } from '../protocol';
import * as Keywords from './keywords';
import { isWebAddress, locationOf, resolved, splitFragment } from './locations';
import { isFields, SchemaFile, type Fields, type Place } from './schema-file';

export type ReadSchema = (location: string) => Promise<SchemaContent>;

export interface Bundle {
  /** Undefined if none of the schemas could be read. */
  schema: Fields | undefined;
  /** Each is a sentence that names a file and the cause. */
  faults: string[];
  /** Whether all references were followed. One that is left out allows any value. */
  isWhole: boolean;
}

const MAX_FILES = 1000;
/** The JSON library has these built in. */
const META_SCHEMA = /^https?:\/\/json-schema\.org\//;

interface Target {
  pointer: string;
  copy?: unknown;
  /** Its references that apply to the same value as it does. */
  inPlace: Reference[];
}

interface Reference {
  text: string;
  file: SchemaFile;
  path: readonly string[];
  /** The copy of the schema that it stands in. */
  holder: Fields;
  target?: Target;
}

const unusable = (urls: readonly string[], error: Error): string =>
  t('The schema {location} cannot be used: {cause}.', {
    location: urls.map(locationOf).join(', '),
    cause: causeOf(error),
  });

class Bundler {
  private readonly faults = new Set<string>();
  private readonly files = new Map<string, SchemaFile | string | undefined>();
  private readonly missing = new Set<string>();
  private readonly targets = new Map<unknown, Target>();
  private readonly references: Reference[] = [];
  private isWhole = true;

  constructor(private readonly read: ReadSchema) {}

  async bundle(urls: readonly string[]): Promise<Bundle> {
    const roots: Fields[] = [];
    let draft: unknown;
    for (const url of urls) {
      const [address, fragment] = splitFragment(url);
      const file = this.usable(await this.open(address));
      const place = file?.find(file.root, fragment);
      if (file && !place)
        this.faults.add(
          t('The schema {location} has no #{fragment}.', {
            location: locationOf(address),
            fragment,
          }),
        );
      if (!file || !place) continue;
      roots.push({ $ref: this.targetAt(file, place).pointer });
      draft ??= isFields(file.root.value) ? file.root.value.$schema : undefined;
    }
    // An array's iterator also visits what is added on the way.
    for (const reference of this.references) await this.follow(reference);
    this.cutLoops();
    const schema = {
      $schema:
        META_SCHEMA.test(String(draft)) && !/draft-03/.test(String(draft)) ? draft : undefined,
      allOf: roots,
      targets: [...this.targets.values()].map(({ copy }) => copy),
    };
    const { faults, isWhole } = this;
    return { schema: roots.length > 0 ? schema : undefined, faults: [...faults], isWhole };
  }

  /** Gives a fault in place of a file that cannot be used, and undefined for one that is out of reach by design. */
  private async open(url: string): Promise<SchemaFile | string | undefined> {
    if (META_SCHEMA.test(url)) return undefined;
    const faultOf = (error: Error): string =>
      error instanceof RangeError ? unusable([url], error) : error.message;
    if (!this.files.has(url)) this.files.set(url, await this.load(url).catch(faultOf));
    return this.files.get(url);
  }

  private async load(url: string): Promise<SchemaFile | undefined> {
    const location = locationOf(url);
    if (this.files.size >= MAX_FILES)
      throw new Error(
        t('The schema {location} is not read: one schema may have {limit} files.', {
          location,
          limit: MAX_FILES,
        }),
      );
    const { text, fault, isMissing } = await this.read(location);
    if (isMissing) this.missing.add(url);
    if (fault !== undefined) throw new Error(fault);
    return text === undefined ? undefined : SchemaFile.parse(url, text);
  }

  private usable(file: SchemaFile | string | undefined): SchemaFile | undefined {
    if (typeof file !== 'string') return file;
    this.faults.add(file);
    return undefined;
  }

  private targetAt(file: SchemaFile, place: Place): Target {
    const known = this.targets.get(place.value);
    if (known) return known;
    const target: Target = { pointer: `#/targets/${this.targets.size}`, inPlace: [] };
    this.targets.set(place.value, target);
    // The JSON library takes `false` for a target that is missing.
    const whole = place.value === false ? { not: {} } : {};
    target.copy = isFields(place.value) ? this.copy(file, place, target) : whole;
    return target;
  }

  /** @param owner the target that applies to the same value as this schema, if there is one */
  private copy(file: SchemaFile, { value, path }: Place, owner: Target | undefined): unknown {
    if (Array.isArray(value))
      return value.map((each: unknown, index) =>
        this.copy(file, { value: each, path: [...path, String(index)] }, owner),
      );
    if (!isFields(value)) return value;
    const holder: Fields = {};
    for (const [keyword, child] of Object.entries(value)) {
      if (Keywords.FOR_REFERENCES.has(keyword) || keyword === '__proto__') continue;
      const at = [...path, keyword];
      const inner = (each: unknown, ...keys: string[]): unknown =>
        this.copy(
          file,
          { value: each, path: [...at, ...keys] },
          Keywords.IN_PLACE.has(keyword) ? owner : undefined,
        );
      const fault = Keywords.faultOf(keyword, child);
      if (fault !== undefined) {
        this.faults.add(
          t('The schema {location} has a fault: {fault}', { location: file.describe(at), fault }),
        );
        this.isWhole = false;
      } else if (Keywords.REFERENCES.has(keyword)) {
        const reference = { text: String(child), file, path: at, holder };
        this.references.push(reference);
        owner?.inPlace.push(reference);
      } else if (Keywords.WITH_NAMED_SCHEMAS.has(keyword)) {
        holder[keyword] = Object.fromEntries(
          Object.entries(child as Fields).map(([name, each]) => [name, inner(each, name)]),
        );
      } else {
        holder[keyword] = Keywords.WITH_SCHEMAS.has(keyword) ? inner(child) : child;
      }
    }
    return holder;
  }

  private async follow(reference: Reference): Promise<void> {
    const [address, fragment] = splitFragment(reference.text);
    const [file, resource] = (await this.resourceOf(address, reference)) ?? [];
    const place = resource && file?.find(resource, fragment);
    if (file && !place)
      this.faults.add(
        t('The schema {location} refers to {target}, which is missing.', {
          location: reference.file.describe(reference.path),
          target: reference.text,
        }),
      );
    if (!file || !place) return this.cut(reference);
    reference.target = this.targetAt(file, place);
    reference.holder.$ref = reference.target.pointer;
  }

  /** A relative address means the file beside this one if that exists, even where the `$id` is an address on the web. */
  private async resourceOf(
    address: string,
    { file, path }: Reference,
  ): Promise<[SchemaFile, Place] | undefined> {
    const around = file.resourceAt(path);
    if (address === '') return [file, around];
    const byId = resolved(address, around.id);
    const own = file.named(byId ?? address);
    if (own) return [file, own];
    const beside = resolved(address, file.url);
    // What comes from the web must not read the user's files.
    if (beside === undefined || (isWebAddress(file.url) && !isWebAddress(beside))) return undefined;
    let opened = await this.open(beside);
    if (typeof opened === 'string' && byId !== undefined && isWebAddress(byId))
      opened = (await this.open(byId)) ?? (this.missing.has(beside) ? undefined : opened);
    const other = this.usable(opened);
    return other && [other, other.root];
  }

  private cut({ holder }: Reference): void {
    delete holder.$ref;
    this.isWhole = false;
  }

  private cutLoops(): void {
    const states = new Map<Target, 'entered' | 'done'>();
    const visit = (target: Target): void => {
      if (states.has(target)) return;
      states.set(target, 'entered');
      for (const reference of target.inPlace) {
        if (!reference.target) continue;
        if (states.get(reference.target) === 'entered') {
          this.faults.add(
            t('The schema {location} refers to itself without end, through {target}.', {
              location: reference.file.describe(reference.path),
              target: reference.text,
            }),
          );
          this.cut(reference);
        }
        visit(reference.target);
      }
      states.set(target, 'done');
    };
    this.targets.forEach(visit);
  }
}

/** Makes one schema that a value fits if it fits all of these. It never rejects. */
export const bundleOf = (urls: readonly string[], read: ReadSchema): Promise<Bundle> =>
  new Bundler(read).bundle(urls).catch((error: Error) => ({
    schema: undefined,
    faults: [unusable(urls, error)],
    isWhole: false,
  }));
