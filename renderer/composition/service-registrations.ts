import { factoryOf, type Token } from '../components/container';
import { ownedView } from '../components/owned-view';
import { PerConsumer, type Consumer, type TypeRegistry } from '../components/type-registry';
import { WORKBENCH_ID } from '../platform/status';

/** The ways in which the composition root makes its services injectable. */
export class ServiceRegistrations {
  constructor(private readonly types: TypeRegistry) {}

  /** One instance for all consumers. It suits a service to which a consumer cannot add anything. */
  instance<T>(token: Token<T>, value: T): void {
    const implementation = factoryOf(() => value);
    this.types.register({ token, implementation, singleton: true, pluginId: WORKBENCH_ID });
  }

  /** One instance that only the workbench's own site services can ask for. */
  internal<T>(token: Token<T>, value: T): void {
    const implementation = factoryOf(() => value);
    const options = { singleton: true, internal: true };
    this.types.register({ token, implementation, ...options, pluginId: WORKBENCH_ID });
  }

  /** One instance, of which each consumer gets a view. What a consumer adds through its view ends with that consumer. */
  shared<T extends object>(
    token: Token<T>,
    service: T,
    viewFor = ({ owned }: Consumer): T => ownedView(service, owned),
  ): void {
    const implementation = new PerConsumer(viewFor);
    this.types.register({ token, implementation, isShared: true, pluginId: WORKBENCH_ID });
  }

  /** An instance for each consumer, which knows the consumer's plugin and ends with the consumer. */
  perConsumer<T>(token: Token<T>, create: (consumer: Consumer) => T): void {
    const implementation = new PerConsumer(create);
    this.types.register({ token, implementation, neverInherited: true, pluginId: WORKBENCH_ID });
  }
}
