import lightbulb from 'lucide-static/icons/lightbulb.svg';
import {
  Emitter,
  ImageDescriptor,
  showMenu,
  t,
  type IAction,
  type IActionBars,
  type IContextMenus,
  type IMarker,
  type IMarkerHelpRegistry,
  type TreeViewer,
} from 'mullion';
import { identityOf, type ProblemRow } from './problem-rows';

const noFix = (): IAction => ({
  id: 'none',
  label: t('There is no quick fix for this problem'),
  isEnabled: () => false,
  run: () => undefined,
});

/** Offers the selected marker's quick fixes in the tool bar and in the tree's context menu. */
export class QuickFixMenus {
  private readonly stateChanged = new Emitter();
  /** The selected marker, if any plugin has fixes for its type. */
  private marker: IMarker | undefined;

  constructor(
    private readonly tree: TreeViewer<ProblemRow>,
    private readonly registry: IMarkerHelpRegistry,
    bars: IActionBars,
    menus: IContextMenus,
  ) {
    bars.getToolBarManager().add({
      id: 'quickFix',
      label: t('Quick Fix'),
      image: ImageDescriptor.createFromURL(lightbulb),
      isEnabled: () => this.marker !== undefined,
      onDidChange: (listener) => this.stateChanged.add(listener),
      run: () => this.showAtRow(),
    });

    menus.register(tree.element, async (menu) =>
      (await this.load())?.forEach((fix) => menu.add(fix)),
    );
  }

  setMarker(marker: IMarker | undefined): void {
    this.marker = marker && this.registry.hasResolutions(marker) ? marker : undefined;
    this.stateChanged.fire();
  }

  /** Loads the selected marker's fixes. Returns undefined if the selection has changed in the meantime. */
  private async load(): Promise<readonly IAction[] | undefined> {
    const { marker } = this;
    if (!marker) return undefined;
    const fixes = await this.registry.getResolutions(marker);
    if (this.tree.isDisposed() || !this.marker || identityOf(this.marker) !== identityOf(marker))
      return undefined;
    return fixes.length > 0 ? fixes : [noFix()];
  }

  private async showAtRow(): Promise<void> {
    const fixes = await this.load();
    if (!fixes) return;
    // The menu hands the focus back when it closes, and by then a fix may have disabled the button.
    this.tree.setFocus();
    const { element } = this.tree;
    const box = element.getBoundingClientRect();
    const row = element.querySelector('[aria-selected="true"]')?.getBoundingClientRect();
    const y = Math.min(Math.max(row?.bottom ?? box.top, box.top), box.bottom);
    showMenu(element, fixes, { x: box.left + 40, y });
  }
}
