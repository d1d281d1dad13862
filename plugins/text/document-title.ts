import { FileEditorInput, Paths, t, type INameable, type ITextDocument } from 'mullion';

function diskNoteOn(text: ITextDocument): string {
  switch (text.getDiskState()) {
    case 'same':
      return '';
    case 'absent':
      return t('There is no such file on disk. Save makes it.');
    case 'changed':
      return t('The file has changed on disk. Save offers Compare, Overwrite and Reload.');
    case 'deleted':
      return t('The file has been deleted on disk. Save writes it again.');
  }
}

/** For a file that is not on the disk. */
function providedNoteOn(text: ITextDocument): string {
  const state = text.getDiskState();
  if (state === 'same') return '';
  if (text.isReadOnly()) return t('This read-only file is no longer there.');
  switch (state) {
    case 'absent':
      return t('There is no such file. Save makes it.');
    case 'changed':
      return t('The file has changed. Save offers Compare, Overwrite and Reload.');
    case 'deleted':
      return t('The file has been deleted. Save writes it again.');
  }
}

/**
 * Keeps a part's tab up to date with its document, until the document's handle is disposed. The
 * name and the tooltip follow the document's input, and the content description says when the file
 * has changed on disk or is missing.
 */
export function followTitle(text: ITextDocument, name: INameable): void {
  let input = text.getInput();
  const show = (): void => {
    const now = text.getInput();
    const isProvided = now instanceof FileEditorInput && Paths.schemeOf(now.path) !== undefined;
    name.setContentDescription(isProvided ? providedNoteOn(text) : diskNoteOn(text));
    if (text.getInput() === input) return;
    input = text.getInput();
    name.setName(input.getName());
    name.setTooltip(input.getToolTipText());
  };
  text.onDidChangeState(show);
  show();
}
