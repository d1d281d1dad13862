import { PassThrough } from 'node:stream';
import {
  batchFileArguments,
  readMessages,
  startProgram,
  whenEnded,
  writeMessage,
} from '../../../backend';

const node = (script, ...args) => startProgram(process.execPath, ['-e', script, '--', ...args]);

function textOf(stream) {
  const read = { text: '' };
  stream.setEncoding('utf8').on('data', (text) => (read.text += text));
  return read;
}

describe('a program', () => {
  test('gets its arguments as they are, and has ended only when its output has been read', async () => {
    const child = node('console.log(process.argv[1].repeat(50_000)); process.exitCode = 3', '$A;"');
    const output = textOf(child.stdout);
    expect(await whenEnded(child)).toEqual({ code: 3, description: 'exited with code 3' });
    expect(output.text).toBe(`${'$A;"'.repeat(50_000)}\n`);
  });

  test('that is missing, killed or cancelled says so', async () => {
    expect(await whenEnded(startProgram('/no/such/program', []))).toMatchObject({
      code: null,
      error: { code: 'ENOENT' },
      description: expect.stringMatching(/^could not be started \(.*ENOENT\)$/),
    });
    const killed = node('setInterval(() => {}, 1000)');
    killed.kill('SIGKILL');
    expect(await whenEnded(killed)).toEqual({ code: null, description: 'was ended by SIGKILL' });
    const controller = new AbortController();
    const cancelled = whenEnded(startProgram(process.execPath, [], { signal: controller.signal }));
    controller.abort();
    expect((await cancelled).description).toBe('was cancelled');
  });

  test('has ended even if a process that it left behind holds its output open', async () => {
    const child = node(`
      const left = require('child_process').spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)'], { stdio: 'inherit' });
      left.unref();
      console.log(left.pid);`);
    const output = textOf(child.stdout);
    const { code } = await whenEnded(child, 50);
    // This throws if the process has not outlived the program.
    process.kill(Number(output.text) || Number.NaN);
    expect(code).toBe(0);
  });

  test('may be written to after it has ended', async () => {
    const child = node('');
    await whenEnded(child);
    await expect(writeMessage(child.stdin, '{}')).resolves.toBeUndefined();
  });
});

describe('messages', () => {
  function listening(limit?) {
    const stream = new PassThrough();
    const messages = [];
    let heard;
    const done = new Promise((resolve) => (heard = resolve));
    const onMessage = (message) => (message.last ? heard('last') : messages.push(message));
    readMessages(stream, { onMessage, onFault: heard }, limit);
    return { stream, messages, done };
  }

  test('arrive whole, wherever the bytes are cut', async () => {
    const written = new PassThrough();
    await writeMessage(written, '{"text":"é😀"}');
    await writeMessage(written, '{"last":true}');
    const bytes = written.read();
    expect(String(bytes)).toMatch(/^Content-Length: 17\r\n\r\n\{/);
    for (let cut = 1; cut < bytes.length; cut++) {
      const { stream, messages, done } = listening();
      stream.write(bytes.subarray(0, cut));
      stream.write(bytes.subarray(cut));
      expect([await done, messages]).toEqual(['last', [{ text: 'é😀' }]]);
    }
  });

  test.each([
    ['Hello\r\n\r\n', /^sent something that is not the protocol/],
    ['Content-Length: 2\r\n\r\n{]', /^sent something that is not the protocol/],
    [`Content-Length: 9000000\r\n\r\n${' '.repeat(1_000_001)}`, /^sent a message of over 1 MB$/],
  ])('that are wrong are a fault (%#)', async (text, fault) => {
    const { stream, done } = listening(1);
    stream.write(text);
    expect(await done).toMatch(fault);
  });
});

describe('a batch file', () => {
  test.each([
    ['run', 'run'],
    ['', '""'],
    ['a&b', '"a&b"'],
    ['a=b', '"a=b"'],
    ['a" & "b', '"a"" & ""b"'],
    ['a\\"b', '"a\\\\""b"'],
    ['C:\\a b\\', '"C:\\a b\\\\"'],
    ['%PATH%', '"%%cd:~,%PATH%%cd:~,%"'],
  ])('gets %j as %s', (word, expected) => {
    expect(batchFileArguments('C:\\Program Files\\npm.cmd', [word], 'win32')).toBe(
      `/d /e:on /v:off /s /c ""C:\\Program Files\\npm.cmd" ${expected}"`,
    );
  });

  test('is refused a line break, and exists only on Windows', () => {
    expect(() => batchFileArguments('a.BAT', ['a\nb'], 'win32')).toThrow('several lines');
    expect(batchFileArguments('C:\\sqlcmd.exe', ['a'], 'win32')).toBeUndefined();
    expect(batchFileArguments('/bin/a.cmd', ['a'], 'darwin')).toBeUndefined();
  });
});
