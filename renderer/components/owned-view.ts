import { isDisposable, type DisposableStore } from '../../shared/base/disposable';

/** A shared service as one consumer gets it. Each Disposable that its methods give, such as a subscription, ends with that consumer. */
export function ownedView<T extends object>(service: T, owned: DisposableStore): T {
  return new Proxy(service, {
    get(target, name) {
      const member: unknown = Reflect.get(target, name);
      if (typeof member !== 'function' || name === 'constructor') return member;
      return (...args: unknown[]) => {
        const result: unknown = Reflect.apply(member, target, args);
        return isDisposable(result) ? owned.track(result) : result;
      };
    },
  });
}
