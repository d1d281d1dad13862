import type { Diagnostic, Range } from 'vscode-languageserver';
import { WARNING } from '../language';
import type { Notice } from '../protocol';
import { bundleOf, type Bundle, type ReadSchema } from './bundle';
import { matcherOf } from './file-patterns';
import { keysOf, locationOf, resolved, splitFragment, urlOf } from './locations';
import type { Fields } from './schema-file';

/** Where a text names a schema itself. */
export interface NamedSchema {
  reference: string;
  range: Range;
}

/** The address under which a library asks for the schema of a text that names none. */
export const ASSOCIATED = 'mullion-schema:/associated';

const START: Range = { start: { line: 0, character: 0 }, end: { line: 0, character: 1 } };
const MAX_FAULTS = 5;
/** With a part of the schema left out, more alternatives match than should. */
const NEEDS_WHOLE_SCHEMA = /^Matches (multiple schemas|a schema that is not allowed)/;

/** Marks a diagnostic that another part of the app lists in the Problems view. */
export const unlisted = (diagnostic: Diagnostic): Diagnostic => ({
  ...diagnostic,
  data: { mullionUnlisted: true },
});

/** The schemas of one or more texts, with the library's service that has them. */
class SchemaSet<Service> {
  readonly service: Service;
  private readonly bundles = new Map<string | undefined, Promise<Bundle>>();

  constructor(
    private readonly named: readonly (string | undefined)[],
    private readonly associated: readonly string[],
    private readonly read: ReadSchema,
    create: (request: (uri: string) => Promise<string>) => Service,
  ) {
    this.service = create((uri) => this.answer(uri));
  }

  /** A schema that the text names takes the place of the plugins' schemas, unless it cannot be read. */
  bundleFor(url: string | undefined): Promise<Bundle> {
    const make = async (): Promise<Bundle> => {
      if (url === undefined) return bundleOf(this.associated, this.read);
      const own = await bundleOf([url], this.read);
      if (own.schema) return own;
      const usual = await this.bundleFor(undefined);
      return { ...usual, faults: [...own.faults, ...usual.faults] };
    };
    const bundle = this.bundles.get(url) ?? make();
    this.bundles.set(url, bundle);
    return bundle;
  }

  /** Only a YAML text with several documents names more than one. The library spells their addresses in its own way. */
  private async answer(uri: string): Promise<string> {
    const fileOf = (url = ''): string => locationOf(splitFragment(url)[0]).toLowerCase();
    const own = this.named.find((url) => fileOf(url) === fileOf(uri)) ?? this.named[0];
    const { schema } = await this.bundleFor(uri === ASSOCIATED ? undefined : own);
    // The YAML library looks for the fragment, which the bundle has already been cut down to.
    const fragment = keysOf(splitFragment(own ?? '')[1]).reduceRight<Fields>(
      (inner, key) => ({ [key]: inner }),
      {},
    );
    return JSON.stringify({ ...fragment, ...schema });
  }
}

/** Decides which schemas each open text has. Texts with the same schemas share one service of the library. */
export class TextSchemas<Service> {
  private associations: { matches(path: string): boolean; url: string }[] = [];
  private checked: readonly string[] = [];
  private readonly byText = new Map<string, { key: string; set: SchemaSet<Service> }>();

  /** @param create makes a service that gets any schema from `request`, by default the one at {@link ASSOCIATED} */
  constructor(
    private readonly read: ReadSchema,
    private readonly create: (request: (uri: string) => Promise<string>) => Service,
  ) {}

  notice(notice: Notice): void {
    if (notice.kind === 'checked') this.checked = notice.paths;
    if (notice.kind !== 'schemas') return;
    this.byText.clear();
    this.associations = notice.associations.map(({ files, location }) => ({
      matches: matcherOf(files),
      url: urlOf(location),
    }));
  }

  close(uri: string): void {
    this.byText.delete(uri);
  }

  serviceFor(uri: string, named: readonly NamedSchema[]): Service {
    return this.setFor(uri, named).service;
  }

  /** Returns the library's diagnostics, together with the faults of the schemas themselves. */
  async validate(
    uri: string,
    named: readonly NamedSchema[],
    check: (service: Service) => PromiseLike<Diagnostic[]>,
  ): Promise<Diagnostic[]> {
    const set = this.setFor(uri, named);
    const faults: Diagnostic[] = [];
    let isWhole = true;
    for (const own of named.length > 0 ? named : [undefined]) {
      const bundle = await set.bundleFor(own && resolved(own.reference, uri));
      isWhole &&= bundle.isWhole;
      for (const message of bundle.faults.slice(0, MAX_FAULTS))
        faults.push({ message, range: own?.range ?? START, severity: WARNING });
    }
    const found = (await check(set.service)).filter(
      ({ message }) => isWhole || !NEEDS_WHOLE_SCHEMA.test(message),
    );
    return [...faults, ...(this.checked.includes(locationOf(uri)) ? found.map(unlisted) : found)];
  }

  private setFor(uri: string, named: readonly NamedSchema[]): SchemaSet<Service> {
    const path = locationOf(uri);
    const own = named.map(({ reference }) => resolved(reference, uri));
    const associated = this.associations
      .filter(({ matches }) => matches(path))
      .map(({ url }) => url);
    const key = JSON.stringify([own, associated]);
    const set =
      [...this.byText.values()].find((each) => each.key === key)?.set ??
      new SchemaSet(own, [...new Set(associated)], this.read, this.create);
    this.byText.set(uri, { key, set });
    return set;
  }
}
