// Commands, their results and their progress in the words of the Model Context Protocol.
import type { CallToolResult, Tool } from '@modelcontextprotocol/server';
import type { ExposedCommand } from '../../../shared/commands/exposed-commands';
import { namesSecret } from '../../../shared/commands/parameters';
import type { CommandProgress } from '../../../shared/commands/progress';
import { isJsonObject } from '../../../shared/forms/json-values';

/** The least step. The protocol demands that each notification's progress be larger than the last. */
const STEP = 0.001;

export const toolNameOf = (commandId: string): string => commandId.replaceAll('.', '_');

/** By their tools' names. Of `a.b` and `a_b`, only the first can have the name. */
export function byToolName(commands: readonly ExposedCommand[]): Map<string, ExposedCommand> {
  const named = new Map<string, ExposedCommand>();
  for (const command of commands)
    if (!named.has(toolNameOf(command.id))) named.set(toolNameOf(command.id), command);
  return named;
}

export function toolOf({
  id,
  label,
  description,
  parameters,
  readOnly = false,
}: ExposedCommand): Tool {
  return {
    name: toolNameOf(id),
    title: label,
    description: description ?? label,
    inputSchema: {
      properties: {},
      ...(withoutSecretDefaults(parameters) as object),
      type: 'object',
    },
    annotations: { readOnlyHint: readOnly },
  };
}

function withoutSecretDefaults(schema: unknown): unknown {
  if (Array.isArray(schema)) return schema.map(withoutSecretDefaults);
  if (!isJsonObject(schema)) return schema;
  const isSecret = namesSecret([schema]);
  const kept = Object.entries(schema).filter(([key]) => !isSecret || key !== 'default');
  return Object.fromEntries(kept.map(([key, child]) => [key, withoutSecretDefaults(child)]));
}

export function resultOf(value: unknown): CallToolResult {
  const text = typeof value === 'string' ? value : (JSON.stringify(value) ?? 'Done.');
  return {
    content: [{ type: 'text', text }],
    ...(isJsonObject(value) && { structuredContent: value }),
  };
}

/** As a result, and not as an error of the protocol, so that the model reads it and can mend its call. */
export const failureOf = (text: string): CallToolResult => ({
  content: [{ type: 'text', text }],
  isError: true,
});

/** Gives the function that turns one call's reports into the parameters of its notifications. */
export function progressConverter() {
  let progress = -STEP;
  return ({ message, fraction }: CommandProgress) => {
    progress = Math.max(progress + STEP, (fraction ?? 0) * 100);
    return { progress, message, ...(fraction !== undefined && { total: Math.max(100, progress) }) };
  };
}
