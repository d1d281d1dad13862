/**
 * Waits for several servers' answers, and gives those that have come, in the order of the questions. Once one answer
 * is of use, the others have `graceMs` more. It rejects only if every question fails, with the first one's error.
 */
export function gather<Answer>(
  questions: readonly Promise<Answer>[],
  graceMs: number,
  isOfUse: (answer: Answer) => boolean,
): Promise<{ answers: Answer[]; isWhole: boolean }> {
  return new Promise((resolve, reject) => {
    const outcomes = new Map<number, { answer: Answer } | { error: unknown }>();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const finish = (): void => {
      clearTimeout(timer);
      const all = questions.flatMap((_, index) => outcomes.get(index) ?? []);
      const answers = all.flatMap((each) => ('answer' in each ? [each.answer] : []));
      const [first] = all;
      if (answers.length === 0 && first && 'error' in first) reject(first.error);
      else resolve({ answers, isWhole: all.length === questions.length });
    };
    const follow = async (question: Promise<Answer>, index: number): Promise<void> => {
      try {
        const answer = await question;
        outcomes.set(index, { answer });
        if (isOfUse(answer)) timer ??= setTimeout(finish, graceMs);
      } catch (error) {
        outcomes.set(index, { error });
      }
      if (outcomes.size === questions.length) finish();
    };
    if (questions.length === 0) finish();
    questions.forEach((question, index) => void follow(question, index));
  });
}

/** Joins the lists that come in time. */
export async function gatherLists<Item>(
  questions: readonly Promise<Item[]>[],
  graceMs: number,
): Promise<Item[]> {
  const { answers } = await gather(questions, graceMs, (list) => list.length > 0);
  return answers.flat();
}
