import { Facet, type EditorState } from '@codemirror/state';
import type { Served } from '../client/language-servers';

/** Gives the text and its server, once it is known whether there is one. */
export const serving = Facet.define<() => Promise<Served | undefined>>();

/** Present while the server runs. */
export const running = Facet.define<Served, Served | undefined>({ combine: (all) => all[0] });

export const textIn = (state: EditorState): Served['text'] | undefined =>
  state.facet(running)?.text;
