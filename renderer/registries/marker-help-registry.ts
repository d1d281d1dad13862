import type {
  IMarker,
  IMarkerHelpRegistry,
  IMarkerResolutionGenerator,
} from '../contracts/markers';
import { logError } from '../platform/log';
import { contributions, type Contribution } from '../plugins/catalogue';
import type { IAction } from '../widgets/action';
import { serviceOf } from './plugin-services';

const entriesFor = ({ type }: IMarker) =>
  contributions('markerHelp').filter(({ markerType }) => markerType === type);

export class MarkerHelpRegistry implements IMarkerHelpRegistry {
  getHelp(marker: IMarker): string | undefined {
    return entriesFor(marker).findLast(({ help }) => help)?.help;
  }

  hasResolutions(marker: IMarker): boolean {
    return entriesFor(marker).some((entry) => entry.class);
  }

  async getResolutions(marker: IMarker): Promise<readonly IAction[]> {
    return (
      await Promise.all(entriesFor(marker).map((entry) => resolutionsOf(entry, marker)))
    ).flat();
  }
}

async function resolutionsOf(
  entry: Contribution<'markerHelp'>,
  marker: IMarker,
): Promise<readonly IAction[]> {
  try {
    return entry.class
      ? await (
          await serviceOf<IMarkerResolutionGenerator>(entry, entry.class)
        ).getResolutions(marker)
      : [];
  } catch (error) {
    logError(error, entry.plugin.id);
    return [];
  }
}
