import { Paths } from '../../shared/base/paths';
import { guarded } from '../../shared/base/unexpected-error';
import type { IEditorRegistry } from '../contracts/registries';
import type { IPartDescriptor } from '../contracts/site-interfaces';
import { descriptorOf } from '../parts/part-factory';
import type { MainProcess } from '../platform/main-process';
import type { Catalogue, Contribution } from '../plugins/catalogue';

const WHOLE_NAME = 1000;

export class EditorRegistry implements IEditorRegistry {
  readonly #choices: Map<string, string>;
  readonly #catalogue: Catalogue;
  readonly #main: MainProcess;

  constructor(choices: Record<string, string>, catalogue: Catalogue, main: MainProcess) {
    this.#catalogue = catalogue;
    this.#main = main;
    this.#choices = new Map(Object.entries(choices));
  }

  findEditor(editorId: string): IPartDescriptor | undefined {
    const entry = this.#catalogue.find('editors', editorId);
    return entry && descriptorOf(entry);
  }

  /** The user's choice, then a whole name, the longest extension, `default`, and the later plugin. */
  getEditors(file: string): readonly IPartDescriptor[] {
    const name = Paths.basename(file);
    const patterns = [...name.matchAll(/\./g)].map(
      ({ index }) => `*${name.slice(index).toLowerCase()}`,
    );
    const chosen = [file, name, ...patterns].flatMap((key) => this.#choices.get(key) ?? []);
    const declared = this.#catalogue
      .all('editors')
      .map((entry) => ({ entry, fit: fitOf(entry, name.toLowerCase()) }))
      .filter(({ fit }) => fit > 0)
      .reverse()
      .sort(
        (a, b) =>
          b.fit - a.fit || Number(b.entry.default ?? false) - Number(a.entry.default ?? false),
      );
    // An editor that says it is not the default only shows under Open With.
    const ids = (wanted: boolean): string[] =>
      declared.flatMap(({ entry }) => ((entry.default !== false) === wanted ? entry.id : []));
    return [
      ...new Set([...chosen, ...ids(true), this.#catalogue.editorFor('text') ?? '', ...ids(false)]),
    ]
      .filter((id) => !this.#lacksModelEditor(id))
      .flatMap((id) => this.findEditor(id) ?? []);
  }

  getDefaultEditor(file: string): IPartDescriptor | undefined {
    return this.getEditors(file)[0];
  }

  setDefaultEditor(file: string, editorId: string | undefined): void {
    const key = file.startsWith('*.') ? file.toLowerCase() : file;
    if (editorId === undefined) this.#choices.delete(key);
    else this.#choices.set(key, this.#catalogue.require('editors', editorId, 'editor').id);
    void guarded(() =>
      this.#main.store('editor-choices', { choices: Object.fromEntries(this.#choices) }),
    );
  }

  /** An editor with a `schema` cannot open while no editor has the role `model`. */
  #lacksModelEditor(editorId: string): boolean {
    const hasSchema = this.#catalogue.find('editors', editorId)?.schema !== undefined;
    return hasSchema && this.#catalogue.editorFor('model') === undefined;
  }
}

function fitOf({ filenames = [], extensions = [] }: Contribution<'editors'>, name: string): number {
  if (filenames.some((each) => each.toLowerCase() === name)) return WHOLE_NAME;
  const endings = extensions.map((extension) => extension.toLowerCase().replace(/^\*?\.?/, '.'));
  return Math.max(0, ...endings.map((ending) => (name.endsWith(ending) ? ending.length : 0)));
}
