import take from 'lucide-static/icons/chevrons-right.svg';
import { ImageDescriptor, type ITextDocument } from 'mullion';
import type { DifferenceAction } from './sides';

/** Copies a difference from the left side into the document on the right. */
export const takeAction = (label: string, document: ITextDocument): DifferenceAction => ({
  label,
  image: ImageDescriptor.createFromURL(take),
  run: ({ left, right: { from, to } }) =>
    document.applyEdits([{ from, to, insert: left.text.slice(left.from, left.to) }]),
});
