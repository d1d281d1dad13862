// `--mcp`: a Model Context Protocol server on the standard streams, with a tool for each command that is exposed to agents.
import {
  CLIENT_INFO_META_KEY,
  Server,
  type CallToolRequest,
  type Implementation,
  type ServerContext,
} from '@modelcontextprotocol/server';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import fs from 'node:fs';
import { Debouncer } from '../../../shared/base/debouncer';
import { suggestion } from '../../../shared/base/suggestion';
import { TaskQueue } from '../../../shared/base/task-queue';
import { messageOf } from '../../../shared/base/unexpected-error';
import type { ExposedCommand } from '../../../shared/commands/exposed-commands';
import type { CommandProgress } from '../../../shared/commands/progress';
import { dataOf } from '../../../shared/manifests/points';
import { AGENTS } from '../../../shared/preferences/preference-ids';
import type { CommandLine } from '../../arguments/command-line';
import { printError } from '../../arguments/output';
import { readInstalled, type Installation } from '../installed-commands';
import { ManifestWatch } from './manifest-watch';
import { ToolRouter } from './tool-router';
import { byToolName, failureOf, progressConverter, resultOf, toolNameOf, toolOf } from './tools';

const CHANGE_DELAY_MS = 100;

/** Resolves when the client has closed standard input, and the calls that were running have ended. */
export async function serveMcp(line: CommandLine, installation: Installation): Promise<void> {
  const { product, userData } = installation;
  const { allowsAgents, problems } = await readInstalled(installation);
  if (!product.agents) throw new Error(`${product.name} does not offer its commands to agents.`);
  if (!allowsAgents) throw new Error(`Agents are turned off, by the preference ${AGENTS}.`);
  problems.forEach(printError);
  // It must exist to be watched for the app's start.
  fs.mkdirSync(userData, { recursive: true });

  const tools = new ToolServer(new ToolRouter(line, installation), installation);
  await tools.start();
  const serving = serveStdio(() => tools.createServer(), {
    onerror: ({ message }) => printError(message),
  });
  await new Promise((resolve) => {
    process.stdin.once('end', resolve).once('close', resolve);
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, resolve);
  });
  await serving.close();
  await tools.close();
}

class ToolServer {
  /** The library may make one to find out the client's version of the protocol, and then another. */
  private server: Server | undefined;
  /** As the client was last told. */
  private listed: Map<string, ExposedCommand> | undefined;
  private readonly watch: ManifestWatch;
  private readonly checks = new TaskQueue();
  private readonly checkSoon = new Debouncer(() => {
    this.checks
      .enqueue(() => this.checkForChange())
      .catch((error: unknown) => printError(messageOf(error)));
  }, CHANGE_DELAY_MS);

  constructor(
    private readonly router: ToolRouter,
    private readonly installation: Installation,
  ) {
    this.watch = new ManifestWatch(installation, () => this.checkSoon.debounce());
    router.changed.add(() => this.checkSoon.debounce());
  }

  start(): Promise<void> {
    return this.watch.renew();
  }

  /** The library's high-level server wants its tools registered in advance, and these come and go with the app. */
  createServer(): Server {
    const { executable: name, name: title, version } = this.installation.product;
    const server = new Server(
      { name, title, version },
      { capabilities: { tools: { listChanged: true } } },
    );
    server.setRequestHandler('tools/list', async () => ({
      tools: [...(await this.list()).values()].map(toolOf),
    }));
    server.setRequestHandler('tools/call', ({ params }, context) =>
      this.call(params, context, server).then(resultOf, (error: unknown) =>
        failureOf(messageOf(error)),
      ),
    );
    this.server = server;
    return server;
  }

  close(): Promise<void> {
    this.checkSoon.dispose();
    return this.router.close();
  }

  private async list(): Promise<Map<string, ExposedCommand>> {
    this.listed = byToolName(await this.router.list());
    return this.listed;
  }

  private async call(
    { name, arguments: args }: CallToolRequest['params'],
    { mcpReq }: ServerContext,
    server: Server,
  ) {
    const commandId = this.listed?.get(name)?.id ?? (await this.findCommand(name));
    const envelope = mcpReq.envelope as Record<string, Implementation | undefined> | undefined;
    const client = envelope?.[CLIENT_INFO_META_KEY] ?? server.getClientVersion();
    const progressToken = mcpReq._meta?.progressToken;
    const convert = progressConverter();
    const onProgress = (progress: CommandProgress): void => {
      if (progressToken === undefined) return;
      const params = { progressToken, ...convert(progress) };
      // The client may have gone.
      mcpReq.notify({ method: 'notifications/progress', params }).catch(() => undefined);
    };
    return this.router.call(client?.title ?? client?.name ?? '', commandId, args, {
      signal: mcpReq.signal,
      onProgress,
    });
  }

  /** It also finds a command that is not exposed, so that its call is refused with the true cause. */
  private async findCommand(name: string): Promise<string> {
    const tools = byToolName(await this.router.list());
    this.listed ??= tools;
    const known = tools.get(name);
    if (known) return known.id;
    const { manifests } = await readInstalled(this.installation);
    const declared = manifests.flatMap((manifest) => dataOf(manifest, 'commands'));
    const hidden = declared.find(({ id }) => toolNameOf(id) === name);
    if (hidden) return hidden.id;
    throw new Error(`There is no tool "${name}".${suggestion(name, tools.keys())}`);
  }

  private async checkForChange(): Promise<void> {
    await this.watch.renew();
    const before = this.listed;
    if (!before) return;
    const now = await this.list();
    if (JSON.stringify([...now]) !== JSON.stringify([...before]))
      await this.server?.sendToolListChanged();
  }
}
