import {
  Emitter,
  IExtensionRegistry,
  IKeyBindings,
  injectable,
  IPerspectiveRegistry,
  IPluginRegistry,
  PreferenceManager,
  type JsonValue,
  type PreferencePageContribution,
} from 'mullion';
import type { PageSources } from './page-tree';

/** Gathers what the pages are made from. */
@injectable()
export class PageSourceReader {
  /** Plugins or perspectives have come or gone, so there may be other preferences, choices or commands. */
  readonly changed = new Emitter();

  constructor(
    private readonly declarations: PreferenceManager,
    private readonly extensions: IExtensionRegistry,
    private readonly keys: IKeyBindings,
    plugins: IPluginRegistry,
    perspectives: IPerspectiveRegistry,
  ) {
    plugins.onDidChange(() => this.changed.fire());
    perspectives.onDidChange(() => this.changed.fire());
  }

  read(): PageSources {
    const pages =
      this.extensions.getExtensions<PreferencePageContribution>('mullion.preferencePages');
    return {
      categories: this.declarations.getCategories<JsonValue>(),
      nameOfCategory: (id) => this.declarations.getCategoryName(id),
      pluginPages: pages.map(({ data }) => data),
      bindings: this.keys.getBindings(),
    };
  }
}
