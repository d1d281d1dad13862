export interface Span {
  from: number;
  to: number;
}

/** From its first marker's line to after its last. The sides are whole lines, with their line ends. */
export interface Conflict extends Span {
  current: Span;
  incoming: Span;
}

/** Markers may be longer than 7, by a file's attributes, and then shorter ones are text. */
export function findConflicts(text: string): Conflict[] {
  const conflicts: Conflict[] = [];
  let open:
    { from: number; size: number; start: number; end?: number; middle?: number } | undefined;
  for (const { index, 0: line, 1: marker = '' } of text.matchAll(
    /(?<![^\n])(([<|=>])\2{6,})(?: [^\n]*)?(?:\n|$)/g,
  )) {
    const after = index + line.length;
    if (marker.startsWith('<') && marker.length >= (open?.size ?? 0)) {
      open = { from: index, size: marker.length, start: after };
      continue;
    }
    if (marker.length !== open?.size) continue;
    if (marker.startsWith('|')) {
      open.end ??= index;
    } else if (marker.startsWith('=')) {
      open.end ??= index;
      open.middle ??= after;
    } else if (open.end !== undefined && open.middle !== undefined) {
      conflicts.push({
        from: open.from,
        to: after,
        current: { from: open.start, to: open.end },
        incoming: { from: open.middle, to: index },
      });
      open = undefined;
    }
  }
  return conflicts;
}
