import {
  IBackend,
  IExtensionRegistry,
  IMarkers,
  injectable,
  IPluginRegistry,
  IPreferenceStore,
  Paths,
  PreferenceManager,
  t,
  type JsonValue,
} from 'mullion';
import type { Association, Notice, SchemaContent, SchemaRequest } from '../backend/protocol';
import { PREFERENCE_FILES, preferenceSchemaAt } from './preference-schemas';
import { SchemaFiles, unreadable } from './schema-files';

const SCHEMAS = 'mullion.languages.schemas';
const FILE_SYSTEMS = 'mullion.fileSystems';
const DOWNLOAD = 'mullion.webLanguages.downloadSchemas';
const MANIFEST_MARKER = 'mullion.plugin';

/** The scheme and host of a location, or the machine of a Windows share. It is undefined for a local path. */
const originOf = (location: string): string | undefined =>
  /^([a-z][\w+.-]+:(\/\/[^/]*)?|[\\/]{2}[^\\/]*)/i.exec(location)?.[0];

/** Gives one server its schemas, and tells it when they change. Nothing else decides what may be read or fetched. */
@injectable()
export class SchemaSupplier {
  private readonly downloads = new Map<string, Promise<SchemaContent>>();

  constructor(
    private readonly files: SchemaFiles,
    private readonly registry: IExtensionRegistry,
    private readonly plugins: IPluginRegistry,
    private readonly preferences: IPreferenceStore,
    private readonly declarations: PreferenceManager,
    private readonly markers: IMarkers,
    private readonly backend: IBackend,
  ) {}

  /** Returns the function that takes the server's requests. */
  start(root: string, send: (notice: Notice) => void): (request: SchemaRequest) => void {
    const reset = (): void => {
      this.files.forget();
      send({ kind: 'schemas', associations: [...PREFERENCE_FILES, ...this.associations()] });
    };
    reset();
    this.files.changed.add(reset);
    for (const point of [SCHEMAS, 'mullion.preferences', 'mullion.themes'])
      this.registry.onDidChange(point, reset);
    this.preferences.onDidChange((id) => {
      if (id !== DOWNLOAD) return;
      this.downloads.clear();
      reset();
    });
    this.followManifests(send);
    return ({ id, location }) =>
      void this.read(location, root)
        .catch((error: unknown) => unreadable(location, error))
        .then((content) => send({ kind: 'content', id, content }));
  }

  private associations(): Association[] {
    const plugins = this.plugins.getPlugins();
    return this.registry
      .getExtensions<{ files: string[]; schema: string }>(SCHEMAS)
      .flatMap((extension) => {
        const { files, schema } = extension.data;
        const folder = plugins.find(({ id }) => id === extension.pluginId)?.folder;
        if (folder === undefined) return [];
        const location = Paths.join(folder, schema.replaceAll('\\', '/'));
        if (Paths.contains(folder, location)) return { files, location };
        // Not translated: it is for the plugin's author.
        extension.reportProblem('must be a file in the plugin’s folder.', 'schema');
        return [];
      });
  }

  private followManifests(send: (notice: Notice) => void): void {
    let known = '';
    const tell = (): void => {
      const faults = this.markers.getMarkers().filter(({ type }) => type === MANIFEST_MARKER);
      const paths = [...new Set(faults.map(({ path }) => path))];
      if (paths.join('\n') !== known) send({ kind: 'checked', paths });
      known = paths.join('\n');
    };
    tell();
    this.markers.onDidChange(tell);
  }

  private async read(location: string, root: string): Promise<SchemaContent> {
    if (/^https?:/i.test(location)) return this.download(location);
    if (location.startsWith('mullion-schema:')) {
      const all = this.declarations.getCategories<JsonValue>().flatMap((each) => each.preferences);
      return { text: JSON.stringify(preferenceSchemaAt(location, all)) };
    }
    // A file must not make the app connect to a machine that the user has not opened.
    const origins = [root, ...this.plugins.getPlugins().map(({ folder }) => folder)].map(originOf);
    return [undefined, ...origins].includes(originOf(location))
      ? this.files.read(location)
      : this.refusalOf(location);
  }

  /** An address that names no file, such as another editor's `vscode://schemas/settings`, is no fault. */
  private refusalOf(location: string): SchemaContent {
    if (/^(file:|[\\/]{2})/i.test(location))
      return {
        fault: t('The schema {location} is not read, because it is on another machine.', {
          location,
        }),
      };
    const isProvided = this.registry
      .getExtensions<{ scheme: string }>(FILE_SYSTEMS)
      .some(({ data }) => data.scheme === Paths.schemeOf(location));
    if (!isProvided) return {};
    return {
      fault: t('The schema {location} is not read, because it is not on the disk.', {
        location: Paths.readable(location),
      }),
    };
  }

  private async download(url: string): Promise<SchemaContent> {
    if (!this.preferences.getBoolean(DOWNLOAD)) return {};
    const content =
      this.downloads.get(url) ?? this.backend.connect<typeof import('../backend')>().download(url);
    this.downloads.set(url, content);
    return content;
  }
}
