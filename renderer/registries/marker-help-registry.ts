import { reportUnexpectedError } from '../../shared/base/unexpected-error';
import type {
  IMarker,
  IMarkerHelpRegistry,
  IMarkerResolutionGenerator,
} from '../contracts/markers';
import type { Catalogue, Contribution } from '../plugins/catalogue';
import type { IAction } from '../widgets/action';
import type { PluginServices } from './plugin-services';

export class MarkerHelpRegistry implements IMarkerHelpRegistry {
  readonly #catalogue: Catalogue;
  readonly #services: PluginServices;

  constructor(catalogue: Catalogue, services: PluginServices) {
    this.#catalogue = catalogue;
    this.#services = services;
  }

  getHelp(marker: IMarker): string | undefined {
    return this.#entriesFor(marker).findLast(({ help }) => help)?.help;
  }

  hasResolutions(marker: IMarker): boolean {
    return this.#entriesFor(marker).some((entry) => entry.class);
  }

  async getResolutions(marker: IMarker): Promise<readonly IAction[]> {
    const found = this.#entriesFor(marker).map((entry) => this.#resolutionsOf(entry, marker));
    return (await Promise.all(found)).flat();
  }

  #entriesFor({ type }: IMarker): Contribution<'markerHelp'>[] {
    return this.#catalogue.all('markerHelp').filter(({ markerType }) => markerType === type);
  }

  async #resolutionsOf(
    entry: Contribution<'markerHelp'>,
    marker: IMarker,
  ): Promise<readonly IAction[]> {
    if (!entry.class) return [];
    try {
      const generator = await this.#services.get<IMarkerResolutionGenerator>(entry, entry.class);
      return await generator.getResolutions(marker);
    } catch (error) {
      reportUnexpectedError(error, entry.plugin.id);
      return [];
    }
  }
}
