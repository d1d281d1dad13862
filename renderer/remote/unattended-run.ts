import { guarded, messageOf } from '../../shared/base/unexpected-error';
import type { Composite } from '../components/composite';
import { FileEditorInput } from '../contracts/editor-input';
import type { Files } from '../files/files';
import type { Page } from '../pages/page';
import { unsavedIn, wordsOf, type PartSaver } from '../parts/part-saver';
import type { MainProcess } from '../platform/main-process';
import { failure } from '../platform/status';
import type { Catalogue } from '../plugins/catalogue';
import type { Plugin } from '../plugins/plugin';
import { createInPage } from '../workbench/page-classes';
import { isStartupDue } from '../workbench/startup-classes';
import type { OpenTexts } from '../workspace/open-texts';
import type { SaveParticipants } from '../workspace/save-participants';
import type { TextModel } from '../workspace/text-model';

/**
 * Does for a command that runs without a window what the start and the user would have done: it prepares the plugin, and saves.
 *
 * Not translated: all that it says goes to a script or an agent.
 */
export class UnattendedRun {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly texts: OpenTexts,
    private readonly participants: SaveParticipants,
    private readonly saver: PartSaver,
    private readonly closePage: (page: Page) => Promise<void>,
    private readonly files: Files,
    private readonly main: MainProcess,
  ) {}

  /** The page closes afterwards, so that the plugin's classes are disposed as they are when the app quits. */
  async around<T>(plugin: Plugin, page: Page, run: () => Promise<T>): Promise<T> {
    try {
      await this.start(plugin, page);
      return await this.runAndSave(page, run);
    } finally {
      await this.closePage(page);
    }
  }

  /** What a failed command has edited may be half done, so it is reported and not written. */
  private async runAndSave<T>(page: Page, run: () => Promise<T>): Promise<T> {
    let result: T;
    try {
      result = await run();
    } catch (error) {
      const names = this.unsavedNames(page);
      if (names.length > 0)
        await this.main.call('tellCaller', `These edits were not saved: ${names.join(', ')}.`);
      throw error;
    }
    const faults = await this.saveAll(page);
    if (faults.length > 0)
      throw failure(
        ['The command has run, but not all of its edits could be saved.', ...faults].join('\n'),
      );
    return result;
  }

  /** Other plugins' startup classes serve a user, and would only slow the run down. */
  private async start(plugin: Plugin, page: Page): Promise<void> {
    const own = this.catalogue.all('startup').filter((entry) => entry.plugin === plugin);
    for (const entry of own) {
      if (!(await isStartupDue(entry, page, this.files))) continue;
      await guarded(() => createInPage(plugin, entry.class, page), plugin.id)?.catch(
        () => undefined,
      );
    }
  }

  /** Gives a sentence for each text or part that stays unsaved. */
  private async saveAll(page: Page): Promise<string[]> {
    const faults: string[] = [];
    const attempt = (name: string, save: () => Promise<void>): Promise<unknown> =>
      save().catch((error: unknown) => faults.push(`${name}: ${messageOf(error)}`));
    // A part may turn its own model into its text as it saves, so the parts come first.
    const parts = page.contents().flatMap(unsavedIn);
    const ofParts = new Set(parts.flatMap((control) => this.texts.dirtyIn(control)));
    for (const control of parts) await attempt(nameOfPart(control), () => this.saver.save(control));
    for (const text of this.dirtyTexts().filter((each) => !ofParts.has(each)))
      await attempt(text.input.getToolTipText(), () => this.save(text));
    if (faults.length > 0) return faults;
    return this.unsavedNames(page).map((name) => `${name}: It changed again while it was saved.`);
  }

  private async save(text: TextModel): Promise<void> {
    const { input } = text;
    if (!(input instanceof FileEditorInput)) throw failure('It has no file.');
    await text.saves.enqueue(async () => {
      await this.participants.prepare(text);
      await this.texts.write(text, input.path, false);
      this.texts.saved.fire(text);
    });
  }

  private dirtyTexts(): TextModel[] {
    return this.texts.all().filter((text) => text.isDirty());
  }

  private unsavedNames(page: Page): string[] {
    const parts = page.contents().flatMap(unsavedIn).map(nameOfPart);
    return [
      ...new Set([...this.dirtyTexts().map(({ input }) => input.getToolTipText()), ...parts]),
    ];
  }
}

function nameOfPart(control: Composite): string {
  const { name, path } = wordsOf(control);
  return path ?? name;
}
