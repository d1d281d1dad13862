import { t } from '../../shared/l10n/translate';
import { stackOfPart } from '../../shared/layout/arrangement';
import { addPart } from '../../shared/layout/operations';
import { EDITOR_TAB } from '../../shared/manifests/manifest';
import { Paths } from '../../shared/base/paths';
import { FileEditorInput } from '../contracts/editor-input';
import { ISaveable } from '../contracts/part-interfaces';
import { placingActions } from '../layout/stack-actions';
import type { ContextMenuContributor } from '../parts/context-menus';
import { NestedSaver } from '../parts/part-saver';
import { windowOf } from '../platform/dom';
import type { IAction } from '../widgets/action';
import type { OpenTexts } from '../workspace/open-texts';
import type { PageEditors } from './page-editors';
import type { PageFolders } from './page-folders';
import type { PageParts } from './page-parts';
import type { PartReference } from './part-reference';

export interface TabServices {
  texts: OpenTexts;
  contributor: ContextMenuContributor;
}

const action = (
  group: string,
  id: string,
  label: string,
  run: () => unknown,
  enabled = true,
): IAction => ({
  id: `mullion.${id}`,
  group,
  label,
  run,
  isEnabled: () => enabled,
});

/** What the user can do with a tab. An action that has a command has that command's id. */
export class TabActions {
  /** @param close asks about unsaved changes first */
  constructor(
    private readonly parts: PageParts,
    private readonly editors: PageEditors,
    private readonly services: TabServices,
    private readonly folders: PageFolders,
    private readonly close: (keys: readonly string[]) => void,
  ) {}

  menuOf(key: string): IAction[] {
    const reference = this.parts.get(key);
    if (!reference) return [];
    const twin = this.canShowTwice(reference)
      ? () => this.editors.addTwin(reference)?.key
      : undefined;
    return [
      ...this.closing(reference),
      ...(reference.kind === 'editor'
        ? [...this.actionsOfEditor(reference), ...this.contributed(reference)]
        : []),
      ...placingActions(this.parts.layout.moves, key, twin),
    ].map((each) => ({ ...each, key: this.services.contributor.keyOf(each.id) }));
  }

  actionsOfEditor(reference: PartReference): IAction[] {
    const { input, tab } = reference;
    return [
      ...(tab === 'preview'
        ? [action('tab', 'keepOpen', t('Keep Open'), () => reference.keep())]
        : []),
      action('tab', 'pin', tab === 'pinned' ? t('Unpin') : t('Pin'), () =>
        this.togglePin(reference),
      ),
      ...(input instanceof FileEditorInput ? this.copying(reference, input.path) : []),
    ];
  }

  /** The user has moved these tabs. They are no previews any more, and a stack shows an input only once. */
  moved(keys: readonly string[]): void {
    for (const reference of keys.flatMap((key) => this.parts.get(key) ?? [])) {
      reference.keep();
      const neighbours = this.neighboursOf(reference);
      const twins = (reference.input ? this.editors.findAll(reference.input) : []).filter(
        (other) => !keys.includes(other.key) && neighbours.includes(other),
      );
      if (twins.length > 0) this.close(twins.map(({ key }) => key));
    }
  }

  /** The tabs of its stack, itself included. */
  private neighboursOf({ key }: PartReference): PartReference[] {
    return (
      stackOfPart(this.parts.layout.arrangement, key)?.parts.flatMap(
        (each) => this.parts.get(each) ?? [],
      ) ?? []
    );
  }

  private closing(reference: PartReference): IAction[] {
    const all = this.neighboursOf(reference);
    const closeUnpinned = (id: string, label: string, some: readonly PartReference[]): IAction => {
      const keys = some.flatMap(({ key, tab }) => (tab === 'pinned' ? [] : key));
      return action('close', id, label, () => this.close(keys), keys.length > 0);
    };
    return [
      action('close', 'close', t('Close'), () => this.close([reference.key])),
      closeUnpinned(
        'closeOthers',
        t('Close Others'),
        all.filter((each) => each !== reference),
      ),
      closeUnpinned(
        'closeToTheRight',
        t('Close to the Right'),
        all.slice(all.indexOf(reference) + 1),
      ),
      closeUnpinned('closeAll', t('Close All'), all),
    ];
  }

  private copying({ pane }: PartReference, path: string): IAction[] {
    const copy = (text: string) => () =>
      windowOf(pane.getElement()).navigator.clipboard.writeText(text);
    const readable = Paths.readable(path);
    const relative = Paths.relative(this.folders.holding(readable), readable);
    return [
      action('file', 'copyPath', t('Copy Path'), copy(readable)),
      action('file', 'copyRelativePath', t('Copy Relative Path'), copy(relative)),
    ];
  }

  /** The tab's editor is activated first, for the commands that ask the page for the active editor. */
  private contributed(reference: PartReference): IAction[] {
    const { pane, input } = reference;
    const entries = this.services.contributor.entriesFor(EDITOR_TAB, pane.holder, input && [input]);
    return entries.map(({ item, run }) => ({
      id: item.commandId,
      label: item.label,
      group: 'file',
      isEnabled: () => item.enabled,
      run: () => this.parts.activate(reference).then(run),
    }));
  }

  /** Either way, it goes between the pinned tabs and the others. */
  private togglePin(reference: PartReference): void {
    const { state, arrangement } = this.parts.layout;
    const next = this.neighboursOf(reference).find(
      (each) => each !== reference && each.tab !== 'pinned',
    );
    const stack = stackOfPart(arrangement, reference.key);
    reference.setTab(reference.tab === 'pinned' ? undefined : 'pinned');
    if (stack) state.update(addPart(arrangement, reference.key, stack.id, next?.key));
  }

  /** Two editors that each kept a copy of their own would save over each other. */
  private canShowTwice({ kind, live, pane, hasOwnChanges }: PartReference): boolean {
    if (kind !== 'editor' || !live || hasOwnChanges) return false;
    const onlyShows = live.site.getAdapter(ISaveable) instanceof NestedSaver && !pane.isDirty();
    return onlyShows || this.services.texts.heldIn(pane.holder).length > 0;
  }
}
