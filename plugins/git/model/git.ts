import { Paths, t } from 'mullion';
import type { Outcome } from '../backend/protocol';

export interface ReadOptions {
  input?: Uint8Array;
  signal?: AbortSignal;
}

/** Runs a command that changes nothing, at the top of one work tree. */
export type Git = (args: readonly string[], options?: ReadOptions) => Promise<Outcome>;

/** Git has refused. The message has its own words. */
export class GitError extends Error {
  constructor(
    readonly outcome: Outcome,
    before = '',
    advice = '',
  ) {
    const said = [Paths.fromBytes(outcome.output.slice(-2000)).trim(), outcome.words].filter(
      Boolean,
    );
    super(
      [
        before,
        ...(said.length > 0 ? said : [t('Git ended with code {code}.', { code: outcome.code })]),
        advice,
      ]
        .filter(Boolean)
        .join('\n'),
    );
  }
}

/** @throws GitError */
export async function textOf(running: Promise<Outcome>): Promise<string> {
  const outcome = await running;
  if (outcome.code !== 0 && !outcome.isCut) throw new GitError(outcome);
  return Paths.fromBytes(outcome.output);
}

/** For a question that git answers with one line, or with the code 1 for "there is none". */
export async function lineOf(running: Promise<Outcome>): Promise<string | undefined> {
  return (await running).code === 1 ? undefined : (await textOf(running)).replace(/\n$/, '');
}

export const settingOf = (git: Git, name: string): Promise<string | undefined> =>
  lineOf(git(['config', '--get', name]));

/** A path that git takes as neither a pattern nor an option. */
export const literal = (path: string): string => `:(literal)${path}`;

/** For standard input, which takes any number of names with any bytes. */
export const listOf = (items: readonly string[]): Uint8Array =>
  Paths.toBytes(items.map((item) => `${item}\0`).join(''));

export const shortId = (id: string): string => id.slice(0, 7);
