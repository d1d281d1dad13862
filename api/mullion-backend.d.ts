import { ChildProcess, ChildProcessWithoutNullStreams, SpawnOptions } from 'node:child_process';
import { Readable, Writable } from 'node:stream';

/**
 * Returns the arguments with which cmd.exe runs a `.cmd` or `.bat` file, as one line that must be passed on unchanged.
 * Each argument reaches the batch file as text, whatever characters it holds. Returns undefined for any other
 * program, and on other systems than Windows.
 *
 * {@link startProgram} does this for you. Call it yourself if something else starts the program, such as a pseudo-terminal.
 *
 * @param platform a value of `process.platform`, and by default this system's
 * @throws Error if an argument holds a line break, which cmd.exe would cut the line at
 */
export declare function batchFileArguments(file: string, args: readonly string[], platform?: string): string | undefined;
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
export declare function readMessages(stream: Readable, listener: MessageListener, limitInMegabytes?: number): {
	dispose(): void;
};
/**
 * Writes one message with its `Content-Length` header. Resolves when the stream has taken the message, or has closed.
 *
 * @param json the message as JSON text. Text crosses from the window to a backend far faster than an object does.
 */
export declare function writeMessage(stream: Writable, json: string): Promise<void>;
/** The options of Node's `spawn` that {@link startProgram} passes on. */
export type ProgramOptions = Pick<SpawnOptions, "cwd" | "env" | "detached" | "signal" | "timeout">;
/** The way in which a program ended. */
export interface ProgramEnd {
	/** The exit code. It is null if a signal ended the program, or if the program could not be started. */
	code: number | null;
	/** Why the program could not be started, or the AbortError of a `signal` that cancelled it. */
	error?: Error;
	/** Words that can follow the program's name in a message, such as "exited with code 1" or "was ended by SIGKILL". They are in the user's language. */
	description: string;
}
/**
 * Starts a program with pipes for its three standard streams, and with no shell between you and its arguments.
 *
 * Unlike Node's `spawn`, it also runs the batch files as which npm and version managers install programs on Windows,
 * opens no console window there, and ignores a write to a program that has already ended.
 *
 * @example
 * const found = await call.findProgram('sqlite3');
 * if (!found) throw new Error('sqlite3 is not installed.');
 * const child = startProgram(found.file, ['-version'], { env: found.env, signal: call.signal });
 * const { code, description } = await whenEnded(child);
 * if (code !== 0) throw new Error(`sqlite3 ${description}.`);
 */
export declare function startProgram(file: string, args: readonly string[], options?: ProgramOptions): ChildProcessWithoutNullStreams;
/**
 * Resolves when the program has ended and its output has been read. It never rejects. Call it right after starting the program.
 *
 * @param graceMs how long to wait for the output after the program has exited. A process that the program
 *   left running may hold the pipes open for ever.
 */
export declare function whenEnded(child: ChildProcess, graceMs?: number): Promise<ProgramEnd>;
/**
 * Splits a program's output into records, and gives them in batches as they arrive. Text after the last separator is dropped.
 *
 * Use it for lists of file names. Node's readline also splits at characters that a name may hold, and loses bytes that
 * are not UTF-8. Here such bytes are kept, in the form that `Paths` uses.
 *
 * @param separator the one ASCII character that ends each record, such as `'\0'` or `'\n'`
 */
export declare function readRecords(output: AsyncIterable<Buffer>, separator: string): AsyncGenerator<string[]>;

export {};
