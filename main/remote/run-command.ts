// `--run` and a product's subcommands, from their arguments to what they print.
import tty from 'node:tty';
import { requireExposed } from '../../shared/commands/exposed-commands';
import type { CommandProgress } from '../../shared/commands/progress';
import type { Caller, RemoteWorkbench } from '../../shared/ipc/remote';
import type { Manifest } from '../../shared/manifests/manifest';
import type { Product } from '../../shared/manifests/product';
import type { CommandRun } from '../arguments/command-line';
import { printError } from '../arguments/output';
import { argumentsOf } from './argument-texts';

export interface RunSetting {
  product: Product;
  manifests: readonly Manifest[];
  workbench: RemoteWorkbench;
  caller: Caller;
  signal: AbortSignal;
}

/** Gives what is to be printed on standard output. */
export async function runCommand(
  run: CommandRun,
  { product, manifests, workbench, caller, signal }: RunSetting,
): Promise<string> {
  const { commandId } = run;
  const args = argumentsOf(requireExposed(product, manifests, 'cli', commandId), run);
  const result = await workbench.request(
    { kind: 'call', caller, commandId, args },
    { signal, onProgress: progressPrinter(printError) },
  );
  return outputOf(result, tty.isatty(1));
}

/** A text is passed on as it is. Only at a terminal does it get a last line end, so that the prompt does not follow on its line. */
export function outputOf(result: unknown, isTerminal: boolean): string {
  if (result === undefined) return '';
  if (typeof result !== 'string')
    return `${JSON.stringify(result, undefined, isTerminal ? 2 : undefined)}\n`;
  return isTerminal && !/(^|\n)$/.test(result) ? `${result}\n` : result;
}

/** Prints a line for each new message, and for each further tenth of the work. */
export function progressPrinter(
  print: (line: string) => void,
): (progress: CommandProgress) => void {
  let last = '';
  return ({ message = '', fraction }) => {
    const step = `${fraction === undefined ? '' : Math.floor(fraction * 10)} ${message}`;
    const percent =
      fraction === undefined ? '' : `[${String(Math.round(fraction * 100)).padStart(3)}%] `;
    const line = (percent + message).trimEnd();
    if (step !== last && line !== '') print(line);
    last = step;
  };
}
