import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { Paths } from 'mullion';
import type { Connection } from './connection';
import { Value } from './values';

/** One call on a stopped thread's stack. */
export class Frame {
  private scopes: Promise<Value[]> | undefined;

  constructor(
    private readonly connection: Connection,
    readonly data: Dap.StackFrame,
  ) {}

  /** Undefined where there is no file to show. */
  get path(): string | undefined {
    const { path, sourceReference } = this.data.source ?? {};
    return path && !sourceReference && Paths.isAbsolute(path) ? Paths.join(path) : undefined;
  }

  /** The first comes with its variables, unless they are expensive. */
  getScopes(): Promise<Value[]> {
    this.scopes ??= this.connection
      .request('scopes', { frameId: this.data.id })
      .then(({ scopes = [] }) => {
        const values = scopes.map(
          ({ name, variablesReference, indexedVariables, namedVariables }, index) =>
            new Value(this.connection, index === 0 ? 'scope' : `scope ${name}`, {
              name,
              value: '',
              variablesReference,
              indexedVariables,
              namedVariables,
            }),
        );
        if (scopes[0] && !scopes[0].expensive) values[0]?.getChildren().catch(() => undefined);
        return values;
      });
    return this.scopes;
  }

  /** After something that may have changed the variables. */
  forget(): void {
    this.scopes = undefined;
  }
}
