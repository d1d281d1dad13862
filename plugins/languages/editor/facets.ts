import { Facet, type EditorState } from '@codemirror/state';
import { ableAmong, type Capability, type Served } from '../client/served';
import type { ServedText } from '../client/served-text';

/** Gives the text with each of its servers, once those are known. */
export const serving = Facet.define<() => Promise<readonly Served[]>>();

/** The text's servers that run, the main one first. */
export const running = Facet.define<Served>();

/** The text as the first server with this capability has it. */
export const textIn = (state: EditorState, capability: Capability): ServedText | undefined =>
  ableAmong(state.facet(running), capability)[0]?.text;
