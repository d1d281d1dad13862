import { IMarkers, injectable, IViewBadges, Lifetime } from 'mullion';
import { Tally } from './tally';

/** Counts the errors and warnings on the view's icon. */
@injectable()
export class ProblemBadge {
  constructor(markers: IMarkers, badges: IViewBadges, lifetime: Lifetime) {
    const show = (): void => {
      const tally = new Tally(markers.getMarkers());
      badges.set('mullion.problems', {
        count: tally.error + tally.warning,
        label: tally.describe(),
      });
    };
    lifetime.add(markers.onDidChange(show));
    show();
  }
}
