const MAX_TEXTS = 200;

/** The sentences that were translated last. An error's message is for the user and for the log, and the log stays English. */
export class RecentTexts {
  private readonly englishOf = new Map<string, () => string>();

  add(translated: string, english: () => string): void {
    // An empty text would be found between every two letters.
    if (translated === '') return;
    const { englishOf } = this;
    englishOf.delete(translated);
    englishOf.set(translated, english);
    if (englishOf.size > MAX_TEXTS) englishOf.delete(englishOf.keys().next().value as string);
  }

  /** The latest comes first, since it may have an earlier one inside it. */
  inEnglish(text: string): string {
    return [...this.englishOf].reduceRight(
      (result, [translated, english]) => result.replaceAll(translated, english),
      text,
    );
  }
}
