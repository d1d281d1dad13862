import { ICommandService, IExtensionRegistry, injectable } from 'mullion';
import type { CommandTarget } from './addresses';

interface CommandEntry {
  id: string;
  parameters?: { properties?: Record<string, { type?: unknown } | undefined> };
}

/** Runs the commands that links name. */
@injectable()
export class CommandLinks {
  constructor(
    private readonly commands: ICommandService,
    private readonly extensions: IExtensionRegistry,
  ) {}

  /** A link without values acts as the command's menu item does, and so may open its form. */
  async run({ id, values }: CommandTarget): Promise<void> {
    const parameters = this.extensions
      .getExtensions<CommandEntry>('mullion.commands')
      .find(({ data }) => data.id === id)?.data.parameters;
    const isForSubmenu = !parameters && values.length === 1 && values[0]?.[0] === 'item';
    if (values.length === 0 || isForSubmenu) return this.commands.execute(id, values[0]?.[1]);
    const args = values.map(
      ([name, text]) => [name, valueOf(text, parameters?.properties?.[name]?.type)] as const,
    );
    await this.commands.call(id, Object.fromEntries(args));
  }
}

/** A value is JSON if it can be read so, but a parameter that is a text also takes `12` or `true` as text. */
function valueOf(text: string, type: unknown): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return type === 'string' && typeof value !== 'string' ? text : value;
  } catch {
    return text;
  }
}
