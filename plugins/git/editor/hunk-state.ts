import { Chunk } from '@codemirror/merge';
import {
  ChangeSet,
  Facet,
  StateEffect,
  StateField,
  type EditorState,
  type Text,
} from '@codemirror/state';
import { diffByLines } from 'plugin:mullion.compare';

const CONFIG = { override: diffByLines };

export interface Hunks {
  staged: Text;
  chunks: readonly Chunk[];
  /** What has been typed since the chunks were found. */
  pending: ChangeSet;
  /** The chunk whose old text shows. */
  open: Chunk | undefined;
}

export const stagedText = Facet.define<Text, Text | undefined>({ combine: ([text]) => text });
export const recompare = StateEffect.define<null>();
export const showOld = StateEffect.define<Chunk | undefined>();

function compareAll(state: EditorState): Hunks {
  const staged = state.facet(stagedText) ?? state.doc;
  return {
    staged,
    chunks: Chunk.build(staged, state.doc, CONFIG),
    pending: ChangeSet.empty(state.doc.length),
    open: undefined,
  };
}

/** Typing only records its changes. The texts are compared again at the next `recompare`. */
export const hunks = StateField.define<Hunks>({
  create: compareAll,
  update(value, { state, changes, effects }) {
    if (state.facet(stagedText) !== value.staged) return compareAll(state);
    let next = changes.empty
      ? value
      : { ...value, pending: value.pending.compose(changes), open: undefined };
    for (const effect of effects) {
      if (effect.is(showOld)) next = { ...next, open: effect.value };
      if (!effect.is(recompare) || next.pending.empty) continue;
      const chunks = Chunk.updateB(next.chunks, next.staged, state.doc, next.pending, CONFIG);
      next = { ...next, chunks, pending: ChangeSet.empty(state.doc.length) };
    }
    return next;
  },
});

export const chunkAt = (chunks: readonly Chunk[], position: number): Chunk | undefined =>
  chunks.find(({ fromB, endB }) => fromB <= position && position <= endB);
