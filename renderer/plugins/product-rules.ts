import type { Product } from '../../shared/manifests/product';
import { withheldCommands } from '../../shared/commands/withheld-commands';
import type { Catalogue } from './catalogue';

/** What the product offers its user, with the plugins that it has now. */
export class ProductRules {
  private withheld: Set<string> | undefined;

  /** Make it before all else that follows the catalogue, since that may ask it. */
  constructor(
    readonly product: Product,
    private readonly catalogue: Catalogue,
  ) {
    catalogue.changed.add(() => (this.withheld = undefined));
  }

  /** One that is not offered is in no menu and has no key. Code can still run it. */
  offers(commandId: string): boolean {
    this.withheld ??= withheldCommands(this.product, this.catalogue.manifests());
    return !this.withheld.has(commandId);
  }
}
