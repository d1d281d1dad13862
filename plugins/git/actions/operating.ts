// Runs a git command for the user: with its progress, a way to cancel, and dialogs for its questions.
import {
  CoreException,
  IInputDialogs,
  IMessageDialogs,
  IProgressService,
  IStatus,
  type IContainer,
} from 'mullion';
import type { GitRequest, News, Outcome } from '../backend/protocol';
import { IRepositories, type Backend } from '../repositories';

export const cancelled = (): Error =>
  new CoreException({ severity: IStatus.CANCEL, pluginId: 'mullion.git', message: 'Cancelled.' });

/** Git and ssh ask these in English, whatever the language. All else is taken for a secret. */
async function answer(
  site: IContainer,
  title: string,
  question: string,
  signal: AbortSignal,
): Promise<string | undefined> {
  if (/\(yes\/no/.test(question))
    return (await site
      .get(IMessageDialogs)
      .confirm(question, { label: 'Connect', dangerous: true }))
      ? 'yes'
      : undefined;
  return site
    .get(IInputDialogs)
    .open({ title, label: question, secret: !question.startsWith('Username '), signal });
}

export function operate(
  site: IContainer,
  label: string,
  request: Omit<GitRequest, 'git'>,
  trustedFolder?: string,
): Promise<Outcome> {
  return site.get(IProgressService).run(label, async (monitor) => {
    const repositories = site.get(IRepositories);
    const git = await repositories.installation();
    const ending = new AbortController();
    if (monitor.signal.aborted) throw cancelled();
    monitor.signal.addEventListener('abort', () => ending.abort());
    const { readable, writable, result } = repositories.backend
      .connectStreams<Backend>()
      .operate({ ...request, git }, { signal: ending.signal, trustedFolder });
    const writer = writable.getWriter();
    const write = async (news: News): Promise<void> => {
      if ('progress' in news) return monitor.report(news.progress, news.fraction);
      const text = await answer(site, label, news.question, ending.signal);
      // Left without an answer, ssh would ask again.
      if (text === undefined) ending.abort();
      else await writer.write({ text });
    };
    // The result tells of a failure.
    readable.pipeTo(new WritableStream({ write })).catch(() => undefined);
    return result.finally(() => ending.abort());
  });
}
