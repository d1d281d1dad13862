import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { t } from 'mullion';
import type { Connection } from './connection';

const PAGE = 100;
/** Asked for at a time where the adapter has not said how many there are. */
const UNCOUNTED = 500;

/** A scope, a variable, a result or a page of a long list. It holds for one stop. */
export class Value {
  private children: Promise<Value[]> | undefined;

  /** @param key the same at every stop */
  constructor(
    private readonly connection: Connection,
    readonly key: string,
    readonly variable: Dap.Variable,
    /** The reference under which the adapter can set it. */
    readonly container?: number,
    private readonly range?: { start: number; count?: number },
  ) {}

  get hasChildren(): boolean {
    return this.variable.variablesReference > 0;
  }

  /** Asks once. */
  getChildren(): Promise<Value[]> {
    this.children ??= this.read();
    return this.children;
  }

  private async read(): Promise<Value[]> {
    const {
      range,
      variable: { indexedVariables = 0, namedVariables },
    } = this;
    if (range?.count)
      return range.count > PAGE
        ? this.pagesOf(range.start, range.count)
        : this.ask({ filter: 'indexed', ...range });
    if (indexedVariables <= PAGE) return this.askFrom(range?.start ?? 0);
    // Some adapters give the whole list, whatever the filter.
    return [
      ...(namedVariables ? await this.ask({ filter: 'named' }) : []),
      ...this.pagesOf(0, indexedVariables),
    ];
  }

  private async askFrom(start: number): Promise<Value[]> {
    // Before version 17, GDB fails when it is asked for more than there are.
    const values = await this.ask({ start, count: UNCOUNTED }).catch(async () =>
      (await this.ask({})).slice(start),
    );
    if (values.length !== UNCOUNTED) return values;
    const more = {
      name: t('more'),
      value: '',
      variablesReference: this.variable.variablesReference,
    };
    return [
      ...values,
      new Value(this.connection, `${this.key}\n\0`, more, undefined, { start: start + UNCOUNTED }),
    ];
  }

  private async ask(part: Omit<Dap.VariablesArguments, 'variablesReference'>): Promise<Value[]> {
    const { variablesReference } = this.variable;
    const { variables = [] } = await this.connection.request('variables', {
      variablesReference,
      ...part,
    });
    const seen = new Set<string>();
    return variables.map((variable, index) => {
      // An inner block's variable may have the name of an outer one's.
      const name = seen.has(variable.name) ? `${variable.name}\0${index}` : variable.name;
      seen.add(name);
      return new Value(this.connection, `${this.key}\n${name}`, variable, variablesReference);
    });
  }

  /** At most a hundred, each of which may have pages of its own. */
  private pagesOf(first: number, total: number): Value[] {
    let size = PAGE;
    while (total > size * PAGE) size *= PAGE;
    return Array.from({ length: Math.ceil(total / size) }, (_, index) => {
      const range = { start: first + index * size, count: Math.min(size, total - index * size) };
      const name = `[${range.start}…${range.start + range.count - 1}]`;
      return new Value(
        this.connection,
        `${this.key}\n${name}`,
        { name, value: '', variablesReference: this.variable.variablesReference },
        undefined,
        range,
      );
    });
  }
}
