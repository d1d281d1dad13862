import {
  Composite,
  element,
  Errors,
  IContainer,
  IErrorContext,
  injectable,
  IPartFactory,
  IStatus,
  Multiplexer,
  t,
} from 'mullion';
import type { Page } from './page-tree';

/**
 * The parts that plugins add as pages. Each is made when it is first shown, and stays while other pages
 * are shown, so that it keeps what the user has entered.
 */
@injectable()
export class PluginPages {
  private readonly holders = new Map<string, Composite>();
  /** It makes the editor dirty while any page is. */
  private readonly multiplexer: Multiplexer;

  constructor(
    private readonly parts: IPartFactory,
    private readonly errors: IErrorContext,
    site: IContainer,
  ) {
    this.multiplexer = new Multiplexer(site);
  }

  /** Shows the part of this page in the parent, and hides all others. */
  show(parent: Composite, page: Page | undefined): void {
    const id = page?.partId;
    if (page && id !== undefined && !this.holders.has(id)) {
      const holder = new Composite(parent);
      holder.element.classList.add('preferences-part');
      this.holders.set(id, holder);
      void this.fill(holder, id, page.name);
    }
    for (const [each, holder] of this.holders) holder.element.hidden = each !== id;
  }

  /** Drops the pages that have no part, so that a plugin which has been mended gets another try. */
  dropFailed(): void {
    for (const [id, holder] of this.holders) {
      if (!holder.element.querySelector(':scope > .preferences-failure')) continue;
      holder.dispose();
      this.holders.delete(id);
    }
  }

  private async fill(holder: Composite, id: string, name: string): Promise<void> {
    const loading = element(
      'p',
      { class: 'preferences-loading', role: 'status' },
      t('Loading {name}…', { name }),
    );
    holder.element.replaceChildren(loading);
    try {
      await this.parts.createPreferencePage(id, holder, this.multiplexer.createContext());
      loading.remove();
    } catch (error) {
      if (holder.isDisposed()) return;
      const message = t('The page {name} cannot be shown.', { name });
      this.errors.log(this.errors.createStatus(IStatus.ERROR, message, error));
      const retry = element('button', { type: 'button' }, t('Retry'));
      retry.addEventListener('click', () => void this.fill(holder, id, name));
      holder.element.replaceChildren(
        element(
          'div',
          { class: 'm-empty preferences-failure', role: 'alert' },
          element('p', {}, message),
          element('p', 'm-error-text', Errors.messageOf(error)),
          retry,
        ),
      );
    }
  }
}
