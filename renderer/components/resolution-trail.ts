import { failure, type CoreException } from '../platform/status';
import type { Component, Token } from './container';
import { describeParameter } from './injection';

/** A token that is being looked up in a scope. */
interface Lookup {
  scope: object;
  token: Token<unknown>;
}

/** A class that is being constructed, and the parameter that is being looked up for it. */
export interface Construction {
  component: Component<unknown>;
  pluginId: string;
  parameter?: number;
}

/** What is being resolved just now, for error messages. Injection is synchronous, so one stack describes all of it, through factories too. */
export class ResolutionTrail {
  private readonly steps: (Lookup | Construction)[] = [];

  during<T>(step: Lookup | Construction, work: () => T): T {
    this.steps.push(step);
    try {
      return work();
    } finally {
      this.steps.pop();
    }
  }

  includes({ scope, token }: Lookup): boolean {
    return this.steps.some(
      (step) => 'token' in step && step.scope === scope && step.token === token,
    );
  }

  /**
   * An error that names the plugin, the class, the parameter and the chain of dependencies.
   * @param pluginId is blamed if no class is being constructed
   */
  fault(reason: string, pluginId: string): CoreException {
    const chain = this.steps.map((step) => ('token' in step ? step.token : step.component).name);
    const names = chain.filter(
      (name, index) => name !== chain[index - 1] || index === chain.length - 1,
    );
    const asker = this.steps.findLast((step) => 'component' in step);
    const blamed = asker?.pluginId ?? pluginId;
    const parameter =
      asker?.parameter === undefined
        ? ''
        : `, ${describeParameter(asker.component, asker.parameter)}`;
    const where = asker ? `${asker.component.name}${parameter}: ` : '';
    return failure(
      `${blamed}: ${where}${reason}${names.length > 1 ? ` Chain: ${names.join(' → ')}` : ''}`,
      blamed,
    );
  }
}
