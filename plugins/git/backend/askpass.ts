// Lets git and ssh put their questions to the user. They run a script, which has the app's own program, as plain Node,
// pass the question over a socket in a folder that only the user can enter. No answer touches the disk.
import fs from 'node:fs/promises';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';

// Not translated: it is a program. Git for Windows has a shell for it too.
const SCRIPT = `#!/bin/sh
ELECTRON_RUN_AS_NODE=1 NODE_OPTIONS= exec "$MULLION_ASKPASS_NODE" "$MULLION_ASKPASS_CLIENT" "$@"
`;

/** ssh also runs it only to show a note, such as to touch a key, and then ends it. */
// Not translated: it is a program.
const CLIENT = `process.exitCode = 1;
if (process.env.SSH_ASKPASS_PROMPT !== 'none') {
  const socket = require('net').connect(process.env.MULLION_ASKPASS_SOCKET);
  socket.on('error', () => {}).on('data', (answer) => {
    process.exitCode = 0;
    require('fs').writeSync(1, answer);
  });
  socket.write(process.argv.slice(2).join(' ') + '\\0');
}
`;

/** @param work gets the variables that lead the questions of its programs to `ask` */
export async function withAskpass<T>(
  ask: (question: string) => Promise<string | undefined>,
  work: (env: Record<string, string>) => Promise<T>,
): Promise<T> {
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'askpass-'));
  const script = path.join(folder, 'ask.sh');
  const client = path.join(folder, 'ask.cjs');
  const address =
    process.platform === 'win32' ? `\\\\.\\pipe\\${path.basename(folder)}` : path.join(folder, 's');
  const server = net.createServer((socket) => {
    let question = '';
    socket.setEncoding('utf8').on('error', () => undefined);
    socket.on('data', (text: string) => {
      question += text;
      if (!question.endsWith('\0')) return;
      ask(question.slice(0, -1).trim()).then(
        (answer) => socket.end(answer === undefined ? '' : `${answer}\n`),
        () => socket.end(),
      );
    });
  });
  try {
    await Promise.all([
      fs.writeFile(script, SCRIPT, { mode: 0o700 }),
      fs.writeFile(client, CLIENT),
      new Promise<void>((resolve, reject) => server.on('error', reject).listen(address, resolve)),
    ]);
    return await work({
      GIT_ASKPASS: script,
      SSH_ASKPASS: script,
      SSH_ASKPASS_REQUIRE: 'force',
      MULLION_ASKPASS_NODE: process.execPath,
      MULLION_ASKPASS_CLIENT: client,
      MULLION_ASKPASS_SOCKET: address,
    });
  } finally {
    server.close();
    await fs.rm(folder, { recursive: true, force: true });
  }
}
