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
import { severityOf, Tally } from './tally';

/** Marks a file that has errors or warnings, and every folder above it. */
@injectable()
export class ProblemDecorator implements IDecorator {
  /** Made at the first question after a change, since every visible row asks. */
  private tallies: Map<string, Tally> | undefined;

  constructor(
    private readonly markers: IMarkers,
    private readonly images: ISharedImages,
  ) {
    markers.onDidChange(() => (this.tallies = undefined));
  }

  decorate(element: unknown): Decoration | undefined {
    if (!(element instanceof FileResource)) return undefined;
    this.tallies ??= tallyByPath(this.markers.getMarkers());
    const tally = this.tallies.get(element.path);
    if (!tally) return undefined;
    return {
      overlay: this.images.getImageDescriptor(tally.error > 0 ? 'errorOverlay' : 'warningOverlay'),
      description: tally.describe(),
    };
  }

  onDidChange(listener: () => void): Disposable {
    return this.markers.onDidChange(listener);
  }
}

function tallyByPath(markers: readonly IMarker[]): Map<string, Tally> {
  const tallies = new Map<string, Tally>();
  // A path is taken apart once, however many markers lie under it.
  const chains = new Map<string, Tally[]>();
  const chainOf = (path: string): Tally[] => {
    const known = chains.get(path);
    if (known) return known;
    const [tally, parent] = [new Tally(), Paths.dirname(path)];
    const chain = parent === path ? [tally] : [tally, ...chainOf(parent)];
    tallies.set(path, tally);
    chains.set(path, chain);
    return chain;
  };
  for (const marker of markers) {
    const severity = severityOf(marker);
    if (severity === 'info') continue;
    for (const tally of chainOf(marker.path)) tally[severity]++;
  }
  return tallies;
}
