import type { INameable, ITextDocument } from 'mullion';

const DISK_NOTES = {
  same: '',
  absent: 'There is no such file on disk. Save makes it.',
  changed: 'The file has changed on disk. Save offers Compare, Overwrite and Reload.',
  deleted: 'The file has been deleted on disk. Save writes it again.',
};

/** Keeps a part's title on its document's name and disk state, for as long as the part holds it. */
export function followTitle(text: ITextDocument, name: INameable): void {
  let input = text.getInput();
  const show = (): void => {
    name.setContentDescription(DISK_NOTES[text.getDiskState()]);
    if (text.getInput() === input) return;
    input = text.getInput();
    name.setName(input.getName());
    name.setTooltip(input.getToolTipText());
  };
  text.onDidChangeState(show);
  show();
}
