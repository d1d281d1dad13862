import { AUTO_SAVE } from '../../shared/preferences/preference-ids';
import { FileEditorInput } from '../contracts/editor-input';
import type { IPreferenceStore } from '../contracts/registries';
import type { HostWindows } from '../native-windows/host-windows';
import { hasFocusWithin, listen } from '../platform/dom';
import { hasCode } from '../platform/main-process';
import type { OpenTexts } from './open-texts';
import type { SaveParticipants } from './save-participants';
import type { TextModel } from './text-model';

const PAUSE_MS = 1000;

/** Saves the texts that have a file, if the user wants that. It never asks: what needs a question stays unsaved. */
export class AutoSave {
  private timer: number | undefined;
  /** The user has been told that these cannot be saved. */
  private readonly failing = new WeakSet<TextModel>();

  constructor(
    private readonly texts: OpenTexts,
    private readonly participants: SaveParticipants,
    private readonly preferences: IPreferenceStore,
    private readonly windows: HostWindows,
    private readonly warn: (message: string, cause: unknown) => void,
  ) {}

  start(): void {
    let mode = this.preferences.getString(AUTO_SAVE);
    const afterPause = (): unknown =>
      mode === 'afterDelay' && this.later(PAUSE_MS, () => this.texts.all(), false);
    const afterLeaving = (): unknown =>
      mode === 'onFocusChange' &&
      this.later(0, () => this.texts.all().filter((model) => !this.hasFocus(model)), true);
    this.texts.changed.add(afterPause);
    // Another encoding or line end changes no text.
    this.texts.opened.add((model) => model.restyled.add(afterPause));
    this.texts.saved.add((model) => this.failing.delete(model));
    this.preferences.onDidChange((id) => {
      if (id !== AUTO_SAVE) return;
      mode = this.preferences.getString(AUTO_SAVE);
      clearTimeout(this.timer);
      afterPause();
    });
    this.windows.opened.add(({ owned, view }) =>
      owned.add(listen(view, 'blur', afterLeaving, { capture: true })),
    );
  }

  /** @param prepares whether the save participants run. They must not change a text that is being typed. */
  private later(delay: number, models: () => TextModel[], prepares: boolean): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => {
      // The dialog may be asking whether to save, and the menu may be the editor's own.
      const isBusy = this.windows
        .all()
        .some(({ view }) => view.document.querySelector('dialog[open], .m-menu'));
      if (isBusy) return this.later(PAUSE_MS, models, prepares);
      for (const model of models()) if (model.isDirty()) void this.save(model, prepares);
    }, delay);
  }

  private hasFocus(model: TextModel): boolean {
    return this.texts
      .controlsOf(model)
      .some(({ element }) => element.ownerDocument.hasFocus() && hasFocusWithin(element));
  }

  private save(model: TextModel, prepares: boolean): Promise<void> {
    return model.saves.enqueue(async () => {
      const { input } = model;
      const isDue = model.isDirty() && model.diskState === 'same' && this.texts.isOpen(model);
      if (!isDue || !(input instanceof FileEditorInput)) return;
      try {
        if (prepares) await this.participants.prepare(model);
        await this.texts.write(model, input.path, false);
        this.texts.saved.fire(model);
        model.stateChanged.fire();
      } catch (error) {
        if (hasCode(error, 'CHANGED')) return void model.checkDisk();
        if (!this.failing.has(model))
          this.warn(`${input.getName()} cannot be saved automatically.`, error);
        this.failing.add(model);
      }
    });
  }
}
