import { guarded } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import type { Consumer } from '../components/type-registry';
import type { ISubmenus } from '../contracts/actions';
import { failure } from '../platform/status';
import type { Catalogue } from '../plugins/catalogue';
import { PageAdditions } from '../registries/page-additions';
import { checkedAction, isChecked, isEnabled, type IAction } from '../widgets/action';
import type { CommandHandler, CommandContext } from './command';

/** The items that plugins put into the manifests' submenus as they run. */
export class Submenus {
  private readonly items = new PageAdditions<{ submenuId: string; item: IAction }>();
  readonly changed = this.items.changed;

  constructor(private readonly catalogue: Catalogue) {}

  serviceFor(consumer: Consumer): ISubmenus {
    return {
      add: (submenuId, item) => {
        this.catalogue.require('submenus', submenuId, 'submenu');
        checkedAction(item);
        const watching = guarded(() => item.onDidChange?.(() => this.changed.fire()));
        return this.items.add(consumer, { submenuId, item }, () => watching?.dispose());
      },
    };
  }

  createHandler(id: string): CommandHandler {
    const itemsIn = ({ page }: CommandContext): IAction[] =>
      this.items.in(page?.facade).flatMap(({ submenuId, item }) => (submenuId === id ? item : []));
    return {
      choices: (context) =>
        itemsIn(context).map((item) => ({
          argument: String(item.id),
          label: String(item.label),
          checked: isChecked(item),
          disabled: !isEnabled(item),
        })),
      run: async (context, argument) => {
        const item = itemsIn(context).find((each) => String(each.id) === argument);
        if (!item || !isEnabled(item))
          throw failure(
            t('The submenu {id} has no item "{item}" that can run now.', { id, item: argument }),
          );
        await item.run();
        this.changed.fire();
      },
    };
  }
}
