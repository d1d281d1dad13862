// Carries out a command line that another process has handed over. The app reads it, so that a client can be a few lines.
import path from 'node:path';
import { messageOf } from '../../shared/base/unexpected-error';
import type { HandedOver, RemoteWorkbench, RequestOptions } from '../../shared/ipc/remote';
import type { Product } from '../../shared/manifests/product';
import { parseCommandLine, runsWithoutWindow, type CommandLine } from '../arguments/command-line';
import { NEEDS_ELECTRON } from '../arguments/handed-over';
import { handedOverNotice } from '../arguments/output';
import { fromHex, toHex } from './hex';

const endingWith = (code: number, text?: string): HandedOver => ({
  code,
  said: text ? toHex(`${text}\n`) : '',
});

/** Undefined for one that is wrong, or does more than open something. A normal start deals with those. */
function opening(args: string[], workingFolder: string, product: Product): CommandLine | undefined {
  try {
    const line = parseCommandLine(args, workingFolder, product);
    const { help, version, task, mcp } = line;
    return help || version || task || mcp || line.product || runsWithoutWindow(line)
      ? undefined
      : line;
  } catch {
    return undefined;
  }
}

export async function runCommandLine(
  given: { workingFolder: string; args: string[] },
  product: Product,
  workbench: RemoteWorkbench,
  options: RequestOptions,
): Promise<HandedOver> {
  const workingFolder = fromHex(given.workingFolder);
  const line = path.isAbsolute(workingFolder)
    ? opening(given.args.map(fromHex), workingFolder, product)
    : undefined;
  if (!line) return endingWith(NEEDS_ELECTRON);
  const waits = line.wait ?? false;
  try {
    await workbench.request({ kind: 'open', request: line.request, waits }, options);
    return endingWith(0, waits ? undefined : handedOverNotice(product));
  } catch (error) {
    return endingWith(1, `${product.executable}: ${messageOf(error)}`);
  }
}
