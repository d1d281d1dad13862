import { IMarkers, injectable, IViewBadges } from 'mullion';
import { Tally } from './tally';

/** Counts the errors and warnings on the view's icon. */
@injectable()
export class ProblemBadge {
  constructor(markers: IMarkers, badges: IViewBadges) {
    const show = (): void => {
      const tally = new Tally(markers.getMarkers());
      badges.set('mullion.problems', {
        count: tally.error + tally.warning,
        label: tally.describe(),
      });
    };
    markers.onDidChange(show);
    show();
  }
}
