import type { Disposable } from '../../shared/base/disposable';
import type { PreferenceValue } from '../../shared/manifests/manifest';
import type { Consumer } from '../components/type-registry';
import type { IContextKeys } from '../contracts/actions';
import type { IWorkbenchPage } from '../contracts/workbench';
import { pageOf } from '../parts/consumer-location';
import { failure } from '../platform/status';
import { PageAdditions } from './page-additions';

interface ContextKeyValue {
  key: string;
  value: PreferenceValue | undefined;
  page: IWorkbenchPage | undefined;
  handle?: Disposable;
}

export class ContextKeys {
  private readonly settings = new PageAdditions<ContextKeyValue>();
  readonly changed = this.settings.changed;

  /** Whether each of the keys has its value. */
  hold(wanted: Record<string, PreferenceValue>, page: IWorkbenchPage | undefined): boolean {
    const all = this.settings.in(page);
    return Object.entries(wanted).every(
      ([key, value]) => (all.findLast((each) => each.key === key)?.value ?? false) === value,
    );
  }

  serviceFor(consumer: Consumer): IContextKeys {
    return {
      set: (key, value) => {
        // Not translated: it is for the plugin's author.
        if (!['string', 'number', 'boolean', 'undefined'].includes(typeof value))
          throw failure(
            `The context key ${key} must be text, a number, true or false.`,
            consumer.pluginId,
          );
        const page = pageOf(consumer);
        // What it replaces must not come back when this consumer ends.
        for (const earlier of this.settings.in(page))
          if (earlier.key === key && earlier.page === page) earlier.handle?.dispose();
        const setting: ContextKeyValue = { key, value, page };
        setting.handle = this.settings.add(consumer, setting);
      },
    };
  }
}
