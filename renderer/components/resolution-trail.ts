import { messageOf } from '../../shared/base/unexpected-error';
import { CoreException, failure } from '../platform/status';
import type { Component, Token } from './container';
import { describeParameter } from './injection';
import type { ComponentType } from './type-registry';

/** A token that is being bound or created in a scope. */
interface Visit {
  scope: object;
  token: Token<unknown>;
}

/** A class that is being constructed, or one of whose parameters is being bound. */
interface Construction {
  component: Component<unknown>;
  pluginId: string;
  parameter?: number;
}

/**
 * Records what is being injected just now, so that an error can name the plugin, the class, the parameter and the
 * chain of dependencies. Injection is synchronous, so one stack describes all of it, through factories too.
 * A `pluginId` below is the plugin to blame if no class is being constructed.
 */
export class ResolutionTrail {
  private readonly steps: (Visit | Construction)[] = [];

  /** @throws CoreException if the same token is already being visited in that scope, which is a cycle */
  visiting<T>(scope: object, token: Token<unknown>, pluginId: string, work: () => T): T {
    const isCycle = this.steps.some(
      (step) => 'token' in step && step.scope === scope && step.token === token,
    );
    return this.during({ scope, token }, () => {
      if (isCycle) throw this.fault(`${token.name} needs itself, which is a cycle.`, pluginId);
      return work();
    });
  }

  atParameter<T>(component: Component<unknown>, pluginId: string, index: number, work: () => T): T {
    return this.during({ component, pluginId, parameter: index }, work);
  }

  /** Turns whatever `work` throws into a CoreException that names the class and its plugin. */
  constructing<T>(component: Component<unknown>, pluginId: string, work: () => T): T {
    try {
      return this.during({ component, pluginId }, work);
    } catch (error) {
      if (error instanceof CoreException) throw error;
      const message = `${pluginId}: ${component.name} could not be created: ${messageOf(error)}`;
      throw failure(message, pluginId, error);
    }
  }

  missingToken(pluginId: string): CoreException {
    return this.fault(
      'it has no token. Give it a type that is a class (an interface or a type-only import leaves nothing ' +
        'at run time) and mark the class @injectable(), or use @inject(Token) or "static inject".',
      pluginId,
    );
  }

  unknownType(
    token: Token<unknown>,
    registered: readonly ComponentType[],
    pluginId: string,
  ): CoreException {
    const related =
      registered.find((type) => type.implementation === token) ??
      registered.find((type) => token.prototype instanceof type.token);
    const advice = related
      ? `Ask for ${related.token.name} itself.`
      : 'Mark the class @injectable(), or declare it under "types" in plugin.json.';
    return this.during({ scope: this, token }, () =>
      this.fault(`${token.name} is not a registered type. ${advice}`, pluginId),
    );
  }

  fault(reason: string, pluginId: string): CoreException {
    const chain = this.steps.map((step) => ('token' in step ? step.token : step.component).name);
    // A class that stands for itself is on the trail twice: as a token and as a construction.
    const names = chain.filter(
      (name, index) => name !== chain[index - 1] || index === chain.length - 1,
    );
    const construction = this.steps.findLast((step) => 'component' in step);
    const blamed = construction?.pluginId ?? pluginId;
    const where = construction ? `${describe(construction)}: ` : '';
    const route = names.length > 1 ? ` Chain: ${names.join(' → ')}` : '';
    return failure(`${blamed}: ${where}${reason}${route}`, blamed);
  }

  private during<T>(step: Visit | Construction, work: () => T): T {
    this.steps.push(step);
    try {
      return work();
    } finally {
      this.steps.pop();
    }
  }
}

function describe({ component, parameter }: Construction): string {
  if (parameter === undefined) return component.name;
  return `${component.name}, ${describeParameter(component, parameter)}`;
}
