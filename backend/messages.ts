// JSON messages with a Content-Length header, as the Language Server Protocol and the Debug Adapter Protocol frame them.
import type { Readable, Writable } from 'node:stream';
import { StreamMessageReader } from 'vscode-jsonrpc/node';
import { t } from '../shared/l10n/translate';

const LONGEST_QUOTE = 200;

/** What {@link readMessages} tells its caller. */
export interface MessageListener {
  /** Called with each message, parsed, in the order of their arrival. */
  onMessage(message: object): void;
  /**
   * Called when the stream holds something that is not a message, or a message over the limit. What follows cannot be
   * relied on, so end the program.
   * @param description words that can follow the program's name, such as "sent a message of over 64 MB"
   */
  onFault(description: string): void;
}

/**
 * Reads JSON messages that each follow a `Content-Length` header, as language servers and debug adapters send them.
 * Pause the stream to slow the sender down. Dispose the result to hear no more.
 *
 * @param limitInMegabytes the size of the largest message to accept
 */
export function readMessages(
  stream: Readable,
  listener: MessageListener,
  limitInMegabytes = 64,
): { dispose(): void } {
  let isReading = true;
  let unreadBytes = 0;
  const fail = (description: string): void => {
    if (isReading) listener.onFault(description);
  };
  stream.on('data', ({ length }: Buffer) => {
    unreadBytes += length;
    if (unreadBytes > limitInMegabytes * 1_000_000)
      fail(
        t(
          'sent a message of over {limit} MB',
          { limit: limitInMegabytes },
          'after a program’s name',
        ),
      );
  });
  const reader = new StreamMessageReader(stream);
  reader.partialMessageTimeout = 0;
  reader.onError(({ message }) =>
    fail(
      t(
        'sent something that is not the protocol ({cause})',
        { cause: message.slice(0, LONGEST_QUOTE) },
        'after a program’s name',
      ),
    ),
  );
  reader.listen((message) => {
    unreadBytes = 0;
    if (isReading) listener.onMessage(message);
  });
  return {
    dispose() {
      isReading = false;
      reader.dispose();
    },
  };
}

/**
 * Writes one message with its `Content-Length` header. Resolves when the stream has taken the message, or has closed.
 *
 * @param json the message as JSON text. Text crosses from the window to a backend far faster than an object does.
 */
export function writeMessage(stream: Writable, json: string): Promise<void> {
  const header = `Content-Length: ${Buffer.byteLength(json)}\r\n\r\n`;
  return new Promise((resolve) => stream.write(header + json, () => resolve()));
}
