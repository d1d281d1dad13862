// Changes several texts, open or not, so that either all of them change or none does.
import { messageOf } from '../../shared/unexpected-error';
import { failure } from '../platform/status';
import type { OpenTexts } from './open-texts';
import type { Content } from './text-content';
import type { TextModel } from './text-model';

/** Many files must not use up the main process's handles. */
const AT_ONCE = 16;

export interface Plan {
  model: TextModel;
  /** Of the text that the plan was made for. */
  version: number;
  /** What to write, if the text is not open. */
  content: Content;
  /** What to do if it is. It must not fail. */
  apply(): void;
}

/** Like `Promise.all` over a map, a few at a time. It rejects only when nothing is under way. */
export async function inBatches<T, R>(
  items: readonly T[],
  action: (item: T) => Promise<R>,
): Promise<R[]> {
  const results: R[] = [];
  for (let start = 0; start < items.length; start += AT_ONCE) {
    for (const outcome of await Promise.allSettled(
      items.slice(start, start + AT_ONCE).map(action),
    )) {
      if (outcome.status === 'rejected') throw outcome.reason;
      results.push(outcome.value);
    }
  }
  return results;
}

/** The files go first, since only they can fail. The open texts then change in one turn of the event loop. */
export async function carryOut(plans: readonly Plan[], texts: OpenTexts): Promise<void> {
  const open = plans.filter(({ model }) => texts.isOpen(model));
  const closed = plans.filter(({ model }) => !texts.isOpen(model));
  const written: { model: TextModel; before: Content }[] = [];
  const checkUnchanged = (): void => {
    const changed = open.find(
      ({ model, version }) => model.version !== version || !texts.isOpen(model),
    );
    const edited = closed.find(({ model }) => texts.at(model.path ?? '')?.isEdited);
    const name = (changed ?? edited)?.model.input.getName();
    if (name !== undefined) throw failure(`${name} has changed in the meantime.`);
  };
  try {
    checkUnchanged();
    await inBatches(closed, async ({ model, content }) => {
      const before = model.content;
      await model.replaceOnDisk(content, model.path ?? '');
      written.push({ model, before });
    });
    checkUnchanged();
  } catch (error) {
    throw Object.assign(failure(`${messageOf(error)} ${await takeBack(written)}`), {
      code: (error as { code?: unknown } | undefined)?.code,
    });
  }
  for (const plan of open) plan.apply();
}

async function takeBack(
  written: readonly { model: TextModel; before: Content }[],
): Promise<string> {
  const stuck: string[] = [];
  await inBatches(written, ({ model, before }) =>
    model.replaceOnDisk(before, model.path ?? '').catch(() => stuck.push(model.path ?? '')),
  );
  return stuck.length === 0
    ? 'No file was changed.'
    : `These files were changed, and could not be put back: ${stuck.join(', ')}.`;
}
