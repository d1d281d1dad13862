import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import type { Connection } from './connection';
import { Value } from './values';

/** One call on a stopped thread's stack. */
export class Frame {
  private scopes: Promise<Value[]> | undefined;

  /** @param path of its file, or of a source that the adapter gives. Undefined where there is no text to show. */
  constructor(
    private readonly connection: Connection,
    readonly data: Dap.StackFrame,
    readonly path: string | undefined,
  ) {}

  /** The first comes with its variables, unless they are expensive. */
  getScopes(): Promise<Value[]> {
    this.scopes ??= this.connection
      .request('scopes', { frameId: this.data.id })
      .then(({ scopes = [] }) => {
        // Not translated: the word is part of a key.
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
