// How a run without a window serves the MCP server that has started it.
import { connectPrivately, type SocketAddress } from './private-socket';
import type { LocalWorkbench } from './app-socket';
import { workbenchFor } from './client-requests';
import { serveOn } from './wire';

/**
 * Resolves once the caller has hung up and its request is over.
 * @param hungUp is called at once when it hangs up, which it also does by dying
 */
export async function answerCaller(
  address: string | undefined,
  workbench: LocalWorkbench,
  hungUp: () => void,
): Promise<void> {
  const socket = address && (await connectPrivately(JSON.parse(address) as SocketAddress));
  if (!socket) throw new Error('--answer-caller is only for the use of --mcp.');
  socket.once('close', hungUp);
  await serveOn(
    socket,
    workbenchFor(1, workbench, () => workbench.secrets()),
  ).closed;
}
