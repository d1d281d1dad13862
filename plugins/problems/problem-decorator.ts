import {
  FileResource,
  IMarkers,
  injectable,
  ISharedImages,
  Paths,
  type Decoration,
  type Disposable,
  type IDecorator,
  type IMarker,
} from 'mullion';
import { severityOf, SeverityCounts } from './severity-counts';

/** Marks a file that has errors or warnings, and every folder above it. */
@injectable()
export class ProblemDecorator implements IDecorator {
  /** Made at the first question after a change, since every visible row asks. */
  private countsByPath: Map<string, SeverityCounts> | undefined;

  constructor(
    private readonly markers: IMarkers,
    private readonly images: ISharedImages,
  ) {
    markers.onDidChange(() => (this.countsByPath = undefined));
  }

  decorate(element: unknown): Decoration | undefined {
    if (!(element instanceof FileResource)) return undefined;
    this.countsByPath ??= countByPath(this.markers.getMarkers());
    const counts = this.countsByPath.get(element.path);
    if (!counts) return undefined;
    return {
      overlay: this.images.getImageDescriptor(counts.error > 0 ? 'errorOverlay' : 'warningOverlay'),
      description: counts.describe(),
    };
  }

  onDidChange(listener: () => void): Disposable {
    return this.markers.onDidChange(listener);
  }
}

function countByPath(markers: readonly IMarker[]): Map<string, SeverityCounts> {
  const countsByPath = new Map<string, SeverityCounts>();
  // A path is taken apart once, however many markers lie under it.
  const chains = new Map<string, SeverityCounts[]>();
  const chainOf = (path: string): SeverityCounts[] => {
    const known = chains.get(path);
    if (known) return known;
    const counts = new SeverityCounts();
    const parent = Paths.dirname(path);
    const chain = parent === path ? [counts] : [counts, ...chainOf(parent)];
    countsByPath.set(path, counts);
    chains.set(path, chain);
    return chain;
  };
  for (const marker of markers) {
    const severity = severityOf(marker);
    if (severity === 'info') continue;
    for (const counts of chainOf(marker.path)) counts[severity]++;
  }
  return countsByPath;
}
