import { factoryOf, type Token } from '../components/container';
import { ownedView } from '../components/owned-view';
import { PerAsker, type Asker, type TypeRegistry } from '../components/type-registry';
import { WORKBENCH_ID } from '../platform/status';

/** The ways in which the root makes its services injectable. */
export function injectableIn(types: TypeRegistry) {
  const pluginId = WORKBENCH_ID;
  const single = <T>(token: Token<T>, value: T, internal: boolean): void =>
    void types.register({
      token,
      implementation: factoryOf(() => value),
      internal,
      singleton: true,
      pluginId,
    });
  return {
    /** One instance, for all, through which the asker adds something. `viewFor` makes that end with the asker. */
    offerShared: <T extends object>(
      token: Token<T>,
      service: T,
      viewFor = ({ owned }: Asker): T => ownedView(service, owned),
    ): void =>
      void types.register({
        token,
        implementation: new PerAsker(viewFor),
        isShared: true,
        pluginId,
      }),
    /** One instance, for all, to which nothing can be added. */
    offer: <T>(token: Token<T>, value: T): void => single(token, value, false),
    /** One instance, for the workbench's own site services. */
    supply: <T>(token: Token<T>, value: T): void => single(token, value, true),
    /** An instance for each that asks, through which what it adds ends with it. */
    offerEach: <T>(token: Token<T>, create: (asker: Asker) => T): void =>
      void types.register({ token, implementation: new PerAsker(create), own: true, pluginId }),
  };
}
