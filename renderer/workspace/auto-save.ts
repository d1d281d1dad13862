import { hasCode } from '../../shared/base/error-codes';
import { Debouncer } from '../../shared/base/debouncer';
import { t } from '../../shared/l10n/translate';
import { AUTO_SAVE } from '../../shared/preferences/preference-ids';
import { FileEditorInput } from '../contracts/editor-input';
import type { IPreferenceStore } from '../contracts/registries';
import type { HostWindows } from '../native-windows/host-windows';
import { hasFocusWithin, listen } from '../platform/dom';
import type { OpenTexts } from './open-texts';
import type { SaveParticipants } from './save-participants';
import type { TextModel } from './text-model';

const PAUSE_MS = 1000;

/** Saves the texts that have a file, if the user wants that. It never asks: what needs a question stays unsaved. */
export class AutoSave {
  private readonly delayedSave = new Debouncer(() => this.saveDirtyTexts(), PAUSE_MS);
  private mode = '';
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
    this.mode = this.preferences.getString(AUTO_SAVE);
    const afterPause = (): void => {
      if (this.mode === 'afterDelay') this.delayedSave.debounce();
    };
    const afterLeaving = (): void => {
      if (this.mode === 'onFocusChange') this.delayedSave.debounce(0);
    };
    this.texts.changed.add(afterPause);
    // Another encoding or line end changes no text.
    this.texts.opened.add((model) => model.restyled.add(afterPause));
    this.texts.saved.add((model) => this.failing.delete(model));
    this.preferences.onDidChange((id) => {
      if (id !== AUTO_SAVE) return;
      this.mode = this.preferences.getString(AUTO_SAVE);
      this.delayedSave.cancel();
      afterPause();
    });
    this.windows.opened.add(({ owned, view }) =>
      owned.add(listen(view, 'blur', afterLeaving, { capture: true })),
    );
  }

  private saveDirtyTexts(): void {
    // An open dialog may be asking whether to save, and an open menu may be the editor's own.
    const isBusy = this.windows
      .all()
      .some(({ view }) => view.document.querySelector('dialog[open], .m-menu'));
    if (isBusy) {
      this.delayedSave.debounce();
      return;
    }
    const onFocusChange = this.mode === 'onFocusChange';
    const models = this.texts.all().filter((model) => !onFocusChange || !this.hasFocus(model));
    for (const model of models) if (model.isDirty()) void this.save(model, onFocusChange);
  }

  private hasFocus(model: TextModel): boolean {
    return this.texts
      .controlsOf(model)
      .some(({ element }) => element.ownerDocument.hasFocus() && hasFocusWithin(element));
  }

  /** @param prepares whether the save participants run. They must not change a text while the user types in it. */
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
        if (hasCode(error, 'CHANGED')) {
          void model.checkDisk();
          return;
        }
        if (!this.failing.has(model))
          this.warn(t('{name} cannot be saved automatically.', { name: input.getName() }), error);
        this.failing.add(model);
      }
    });
  }
}
