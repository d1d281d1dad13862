// The dialogs of an update: what is new, and that it is being installed.
import type { AvailableUpdate, NoteBlock } from '../../shared/ipc/updates';
import { t } from '../../shared/l10n/translate';
import type { Product } from '../../shared/manifests/product';
import { DialogFrame } from '../forms/dialog-frame';
import { element } from '../platform/dom';
import { fitToContent } from '../widgets/message-dialog';
import { Shell } from '../widgets/shell';

export const megabytesOf = (bytes: number): number => Math.round(bytes / 1e6);

/**
 * Resolves with whether the user wants to go on.
 * @param isDownloaded the next step is the restart
 */
export async function offerUpdate(
  parent: Shell,
  { name, version: running }: Product,
  { version, notes, way }: AvailableUpdate,
  isDownloaded: boolean,
): Promise<boolean> {
  const frame = new DialogFrame(parent, t('Update', {}, 'title of a dialog'));
  const { shell, area, cancel } = frame;
  let goesOn = false;
  let next =
    'advice' in way
      ? way.advice
      : t('The download has {size, number} MB. You choose when to restart.', {
          size: megabytesOf(way.size),
        });
  if (isDownloaded)
    next = t(
      'It has been downloaded. Your unsaved text and your layout come back after the restart.',
    );
  frame.setHeading(
    t('{name} {version} is available', { name, version }),
    t('You have version {version}.', { version: running }),
  );
  const news = notes.map((each) =>
    element(
      'section',
      {},
      element('h4', {}, t('New in {version}', { version: each.version })),
      ...elementsOf(each.blocks),
    ),
  );
  const region = {
    class: 'm-release-notes',
    role: 'region',
    'aria-label': t('What is new'),
    tabindex: 0,
  };
  area.element.append(
    ...(news.length > 0 ? [element('div', region, ...news)] : []),
    element('p', 'm-selectable', next),
  );
  cancel.textContent = 'advice' in way ? t('Close') : t('Later');
  const accept =
    'advice' in way
      ? cancel
      : frame.addButton(isDownloaded ? t('Restart Now') : t('Download'), () => {
          goesOn = true;
          shell.dispose();
        });
  frame.setDefault(accept);
  accept.autofocus = true;
  await shell.open();
  return goesOn;
}

function elementsOf(blocks: readonly NoteBlock[]): HTMLElement[] {
  const elements: HTMLElement[] = [];
  for (const { kind, text } of blocks) {
    if (kind !== 'item') {
      elements.push(element(kind === 'heading' ? 'h5' : 'p', {}, text));
      continue;
    }
    if (elements.at(-1)?.tagName !== 'UL') elements.push(element('ul', {}));
    elements.at(-1)?.append(element('li', {}, text));
  }
  return elements;
}

/** An installation cannot be cancelled, so closing this dialog only hides it. */
export async function whileInstalling(
  parent: Shell,
  label: string,
  work: Promise<void>,
): Promise<void> {
  const shell = new Shell(parent);
  shell.setText(t('Update', {}, 'title of a dialog'));
  const bar = element('progress', { 'aria-label': label });
  shell.element.append(
    element('div', 'm-installing', element('p', { role: 'status' }, label), bar),
  );
  fitToContent(shell);
  void shell.open();
  try {
    await work;
  } finally {
    shell.dispose();
  }
}
