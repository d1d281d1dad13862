import pencil from 'lucide-static/icons/pencil.svg';
import plus from 'lucide-static/icons/plus.svg';
import cross from 'lucide-static/icons/x.svg';
import {
  Composite,
  Errors,
  IActionBars,
  IContextMenus,
  injectable,
  Lifetime,
  t,
  TreeViewer,
  type IAction,
  type TreeLabel,
  INotifications,
  showingFailure,
} from 'mullion';
import type { Debugger } from '../model/debugger';
import { PageDebugger } from '../page-debugger';
import { Value } from '../protocol/values';
import { actionOf } from './actions';
import { WatchDialog } from './watch-dialog';

/** An expression, with its value or the reason why it has none. */
interface Watch {
  key: string;
  expression: string;
  result: Value | string;
}

type Row = 'watches' | Watch | Value;

function valueOf(row: Row): Value | undefined {
  if (row instanceof Value) return row;
  return typeof row === 'object' && row.result instanceof Value ? row.result : undefined;
}

const isWatch = (row: Row): row is Watch => typeof row === 'object' && 'expression' in row;
const inOneLine = (text: string): string => text.slice(0, 300).replace(/\s*\n\s*/g, ' ');

/** The watches, and the variables of the frame that the user is in. */
@injectable()
export class VariablesView {
  private readonly model: Debugger;
  private readonly tree: TreeViewer<Row>;
  /** The values that have shown at this stop and at the one before, by their keys. */
  private seen = { frame: '', now: new Map<string, string>(), before: new Map<string, string>() };

  constructor(
    parent: Composite,
    { model }: PageDebugger,
    watchDialog: WatchDialog,
    notifications: INotifications,
    menus: IContextMenus,
    bars: IActionBars,
    lifetime: Lifetime,
  ) {
    this.model = model;
    this.tree = new TreeViewer<Row>(parent, {
      label: t('Variables'),
      emptyText: t('A program’s variables show here while it is paused.'),
      getChildren: (row) => this.childrenOf(row),
      hasChildren: (row) => row === 'watches' || (valueOf(row)?.hasChildren ?? false),
      getKey: (row) => (row === 'watches' ? row : row.key),
      getLabel: (row) => this.labelOf(row),
      getActions: (row) => this.actionsOf(row).filter(({ image }) => image),
      onOpen: (row, { preview }) => (preview ? undefined : this.edit(row)),
    });
    this.tree.element.classList.add('debug-variables');
    void this.tree.setExpandedKeys(['watches', 'scope', 'scope Locals']);
    this.tree.element.addEventListener('keydown', ({ key, target }) => {
      const [row] = this.tree.getSelection();
      if (!row || (target as Element).role !== 'tree') return;
      if (key === 'F2') void showingFailure(notifications, () => this.edit(row));
      if (key === 'Delete' && isWatch(row)) this.replaceWatch(row, undefined);
    });
    menus.register(this.tree.element, (menu) =>
      this.tree
        .getSelection()
        .slice(0, 1)
        .flatMap((row) => this.actionsOf(row))
        .forEach((action) => menu.add(action)),
    );
    bars
      .getToolBarManager()
      .add(actionOf('addWatch', t('Add Watch'), () => watchDialog.open(), plus));
    lifetime.add(this.model.focused.add((isNew) => this.update(isNew)));
  }

  setFocus(): void {
    this.tree.setFocus();
  }

  private update(isNew: boolean): Promise<void> {
    const frame = this.model.focus?.frame?.data.name ?? '';
    if (isNew)
      this.seen = {
        frame,
        now: new Map(),
        before: frame === this.seen.frame ? this.seen.now : new Map<string, string>(),
      };
    return this.tree.refresh();
  }

  private async childrenOf(row: Row | undefined): Promise<readonly Row[]> {
    const { focus, watches } = this.model;
    if (row === undefined)
      return [
        ...(watches.length > 0 ? ['watches' as const] : []),
        ...((await focus?.frame?.getScopes()) ?? []),
      ];
    if (row !== 'watches') return valueOf(row)?.getChildren() ?? [];
    const evaluate = async (expression: string): Promise<Watch> => ({
      key: `watch ${expression}`,
      expression,
      result:
        (await focus?.session.evaluate(expression, focus.frame, 'watch').catch(Errors.messageOf)) ??
        '',
    });
    return Promise.all(watches.map(evaluate));
  }

  private labelOf(row: Row): TreeLabel {
    if (row === 'watches') return { text: t('Watches') };
    if (isWatch(row) && typeof row.result === 'string')
      return { text: row.expression, detail: inOneLine(row.result), tooltip: row.result };
    const { name = '', value = '', type } = valueOf(row)?.variable ?? {};
    this.seen.now.set(row.key, value);
    const hasChanged = (this.seen.before.get(row.key) ?? value) !== value;
    return {
      text: value === '' ? name : `${name} = ${inOneLine(value)}`,
      tone: hasChanged ? 'changed' : undefined,
      tooltip: [type, value.slice(0, 2000), hasChanged && t('Changed since the last stop')]
        .filter(Boolean)
        .join('\n'),
    };
  }

  private actionsOf(row: Row): IAction[] {
    const { model } = this;
    const value = valueOf(row);
    const { evaluateName, value: text } = value?.variable ?? {};
    const copy = () =>
      this.tree.element.ownerDocument.defaultView?.navigator.clipboard.writeText(text ?? '');
    return [
      ...(isWatch(row)
        ? [
            actionOf('editWatch', t('Edit Watch'), () => this.edit(row), pencil),
            actionOf(
              'removeWatch',
              t('Remove Watch'),
              () => this.replaceWatch(row, undefined),
              cross,
            ),
          ]
        : []),
      ...(value && text && model.focus?.session.canSet(value)
        ? [
            actionOf(
              'setValue',
              t('Set Value'),
              () => this.set(value),
              isWatch(row) ? undefined : pencil,
            ),
          ]
        : []),
      ...(text ? [actionOf('copyValue', t('Copy Value'), copy)] : []),
      ...(evaluateName && !isWatch(row)
        ? [actionOf('watch', t('Watch'), () => model.setWatches([...model.watches, evaluateName]))]
        : []),
    ];
  }

  private replaceWatch({ expression }: Watch, other: string | undefined): void {
    this.model.setWatches(
      this.model.watches.flatMap((each) => (each === expression ? other || [] : each)),
    );
  }

  private async edit(row: Row): Promise<void> {
    if (row instanceof Value) return this.set(row);
    if (!isWatch(row)) return;
    const text = await this.tree.editLabel(row.key, {
      label: t('Expression'),
      text: row.expression,
    });
    if (text !== undefined) this.replaceWatch(row, text.trim());
  }

  private async set(value: Value): Promise<void> {
    const { paused } = this.model;
    if (!paused?.frame || !paused.session.canSet(value)) return;
    const text = await this.tree.editLabel(value.key, {
      label: t('Value of {name}', { name: value.variable.name }),
      text: value.variable.value,
    });
    if (text !== undefined && text !== value.variable.value && this.model.paused === paused)
      await paused.session.set(value, text, paused.frame);
  }
}
