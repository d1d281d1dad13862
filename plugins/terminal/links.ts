import { WebLinksAddon } from '@xterm/addon-web-links';
import type { IBuffer, IBufferCellPosition, ILink } from '@xterm/xterm';
import {
  Errors,
  IMessageDialogs,
  injectable,
  INotifications,
  IStatus,
  IWorkbenchPage,
  IWorkspace,
  Paths,
  t,
} from 'mullion';
import { pathsIn, type PathMention } from './path-mentions';
import type { Screen } from './screen';
import { isOnDisk } from './starting-folders';

const IS_MAC = navigator.platform.startsWith('Mac');
/** How many rows a wrapped line is followed for, each way. */
const MAX_WRAPPED_ROWS = 8;

/** A plain click is for the focus and the selection. */
const opensLink = (event: MouseEvent): boolean => (IS_MAC ? event.metaKey : event.ctrlKey);

/** The whole of a line that may be wrapped, and the cell of each of its code units. Rows count from 1. */
function lineAround(buffer: IBuffer, row: number): { text: string; cells: IBufferCellPosition[] } {
  let first = row;
  while (row - first < MAX_WRAPPED_ROWS && buffer.getLine(first - 1)?.isWrapped) first--;
  const line = { text: '', cells: [] as IBufferCellPosition[] };
  for (
    let y = first;
    y === first || (y <= row + MAX_WRAPPED_ROWS && buffer.getLine(y - 1)?.isWrapped);
    y++
  ) {
    const cells = buffer.getLine(y - 1);
    for (let x = 1; x <= (cells?.length ?? 0); x++) {
      const cell = cells?.getCell(x - 1);
      if (cell?.getWidth()) line.text += cell.getChars() || ' ';
      while (line.cells.length < line.text.length) line.cells.push({ x, y });
    }
  }
  return line;
}

/** Makes links of URLs, and of the paths of files that exist. */
@injectable()
export class Links {
  constructor(
    private readonly workspace: IWorkspace,
    private readonly page: IWorkbenchPage,
    private readonly dialogs: IMessageDialogs,
    private readonly notifications: INotifications,
  ) {}

  /** @param folders gives the folders in which a relative path may start, the likeliest first */
  addTo({ terminal, element }: Screen, folders: () => Promise<string[]>): void {
    const browse = (url: string): unknown => element.ownerDocument.defaultView?.open(url);
    const hints = {
      hover: () => (element.title = IS_MAC ? t('Cmd+click to open') : t('Ctrl+click to open')),
      leave: () => element.removeAttribute('title'),
    };
    const onClick = (event: MouseEvent, url: string): void => {
      if (opensLink(event)) browse(url);
    };
    terminal.loadAddon(new WebLinksAddon(onClick, hints));
    terminal.options.linkHandler = {
      // A program chooses such a link's text freely, so the user sees the address first.
      activate: (_event, url) =>
        void this.dialogs.confirm(t('Open {url} in your browser?', { url })).then((agrees) => {
          if (agrees) browse(url);
        }),
    };

    const linksAt = async (row: number): Promise<ILink[]> => {
      const { text, cells } = lineAround(terminal.buffer.active, row);
      const mentions = pathsIn(text);
      const starts = mentions.length > 0 ? await folders() : [];
      const links = mentions.map(async (mention): Promise<ILink[]> => {
        const file = await this.locate(mention, starts);
        const start = cells[mention.from];
        const end = cells[mention.to - 1];
        if (file === undefined || !start || !end) return [];
        return [
          {
            ...hints,
            text: mention.path,
            range: { start, end },
            activate: (event) => {
              if (opensLink(event)) void this.open(file, mention);
            },
          },
        ];
      });
      return (await Promise.all(links)).flat();
    };
    terminal.registerLinkProvider({
      provideLinks: (row, done) => void linksAt(row).then(done, () => done(undefined)),
    });
  }

  private async locate(
    { path }: PathMention,
    starts: readonly string[],
  ): Promise<string | undefined> {
    // Looking at a path on the network would tell its server who the user is.
    if (/^[\\/]{2}/.test(path) || !isOnDisk(path)) return undefined;
    const candidates = Paths.isAbsolute(path)
      ? [path]
      : starts.map((start) => Paths.join(start, path));
    for (const file of candidates) {
      const found = await this.workspace.stat(file).catch(() => undefined);
      if (found?.kind === 'file') return file;
    }
    return undefined;
  }

  private open(file: string, { line, column }: PathMention): Promise<unknown> {
    return this.page
      .openEditor(file, { selection: line === undefined ? undefined : { line, column } })
      .catch((error: unknown) => this.notifications.show(IStatus.ERROR, Errors.messageOf(error)));
  }
}
