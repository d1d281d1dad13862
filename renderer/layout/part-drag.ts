import { t } from '../../shared/l10n/translate';
import { Geometry } from '../../shared/layout/geometry';
import { guarded } from '../../shared/base/unexpected-error';
import { nextEntered } from '../native-windows/entered-window';
import type { HostWindows } from '../native-windows/host-windows';
import { displayOrigin } from '../platform/display';
import { element, place } from '../platform/dom';
import { trackPointer } from '../widgets/pointer-tracking';
import { dropLocationAt, type DropLocation } from './drop-targets';
import type { PartMoves } from './part-moves';

const THRESHOLD = 5;
const LABEL_OFFSET = 12;

/** Follows the pointer with a preview, and moves the parts where it is released. */
export function dragParts(
  moves: PartMoves,
  windows: HostWindows,
  keys: readonly string[],
  name: string | undefined,
  down: PointerEvent,
): void {
  const { view } = down;
  const source = view && windows.of(view.document.body);
  if (!view || !source) return;
  const preview = element('div', 'm-drop-preview');
  const count = keys.length;
  const text = count > 1 ? t('{count, plural, one {# tab} other {# tabs}}', { count }) : name;
  const label = element('div', 'm-drag-label', text);
  let dropLocation: DropLocation | undefined;
  let isOutside = false;
  const land = async (): Promise<void> => {
    const others = windows.all().filter((each) => each !== source);
    const entered = isOutside && !source.knowsItsPlace && (await nextEntered(others));
    if (moves.layer.isDisposed()) return;
    if (entered) dropLocation = dropLocationAt(moves, keys, entered.point, [entered.window]);
    if (dropLocation) moves.move(keys, dropLocation.target, dropLocation.cookie);
  };

  trackPointer(down, {
    threshold: THRESHOLD,
    cursor: 'grabbing',
    move({ clientX, clientY }) {
      if (!label.isConnected) void guarded(() => windows.learnScreens());
      const point = Geometry.add(displayOrigin(view), {
        x: Math.round(clientX),
        y: Math.round(clientY),
      });
      dropLocation = dropLocationAt(
        moves,
        keys,
        point,
        source.knowsItsPlace ? windows.all() : [source],
      );
      isOutside = Geometry.getRelativePosition(source.bounds, point) !== 0;
      label.style.translate = `${clientX + LABEL_OFFSET}px ${clientY + LABEL_OFFSET}px`;
      if (!label.isConnected) view.document.body.append(label);
      if (!dropLocation?.preview) return preview.remove();
      const { layer, bounds } = dropLocation.preview;
      place(preview, bounds);
      if (preview.parentElement !== layer.element) layer.element.append(preview);
    },
    end(cancelled) {
      preview.remove();
      label.remove();
      if (!cancelled) void guarded(land);
    },
  });
}
