import type { INameable, ITextDocument } from 'mullion';

const DISK_NOTES = {
  same: '',
  absent: 'There is no such file on disk. Save makes it.',
  changed: 'The file has changed on disk. Save offers Compare, Overwrite and Reload.',
  deleted: 'The file has been deleted on disk. Save writes it again.',
};

/**
 * Keeps a part's tab up to date with its document, until the document's handle is disposed. The
 * name and the tooltip follow the document's input, and the content description says when the file
 * has changed on disk or is missing.
 */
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
