import { IMarkers, injectable, IViewBadges } from 'mullion';
import { SeverityCounts } from './severity-counts';

/** Counts the errors and warnings on the view's icon. */
@injectable()
export class ProblemBadge {
  constructor(markers: IMarkers, badges: IViewBadges) {
    const show = (): void => {
      const counts = new SeverityCounts(markers.getMarkers());
      badges.set('mullion.problems', {
        count: counts.error + counts.warning,
        label: counts.describe(),
      });
    };
    markers.onDidChange(show);
    show();
  }
}
