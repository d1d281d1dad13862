import { messageOf, reportUnexpectedError } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import { ancestry, childrenOf, Composite } from '../components/composite';
import { IEditorInput } from '../contracts/editor-input';
import { ISaveable } from '../contracts/part-interfaces';
import { INameable, IPartDescriptor } from '../contracts/site-interfaces';
import type { HostWindows } from '../native-windows/host-windows';
import { failure, isCancellation } from '../platform/status';
import { ask, showMessage } from '../widgets/message-dialog';
import type { Shell } from '../widgets/shell';
import type { OpenTexts } from '../workspace/open-texts';
import { isClassic, showDirty } from './classic-bridge';
import { dirtyStateOf, type PartChanges } from './dirty-state';
import { recordOf } from './site';
import { defaultTitle, TitleState } from './title-state';
import { Paths } from '../../shared/base/paths';
import { qualifiers } from '../../shared/base/qualifiers';

/** A save that takes longer may be stuck, and must not keep the user from closing. */
const LONGEST_SAVE_WAIT_MS = 2000;

/** The controls of the outermost parts, at or inside the composite, that have unsaved changes. */
export function unsavedIn(composite: Composite): Composite[] {
  return dirtyStateOf(composite)?.isDirty ? [composite] : childrenOf(composite).flatMap(unsavedIn);
}

const unsavedBelow = (control: Composite): Composite[] => childrenOf(control).flatMap(unsavedIn);

/** Skips a part that has become clean by its turn, as one does that shares its text with an earlier part. */
function* stillUnsavedBelow(control: Composite): Generator<Composite> {
  for (const nested of unsavedBelow(control)) if (dirtyStateOf(nested)?.isDirty) yield nested;
}

/** Saves parts, and asks about it. Nested parts count too, whether or not their parent knows. */
export class PartSaver {
  /** The user's saves that are under way, each with its parts. */
  private readonly running = new Map<Promise<boolean>, readonly Composite[]>();

  constructor(
    private readonly texts: OpenTexts,
    private readonly changes: PartChanges,
    private readonly windows: HostWindows,
  ) {}

  /**
   * Saves a part, and whatever in it is still unsaved afterwards. A part that changed in the meantime
   * stays dirty. A rejection means that the save failed.
   * @param covered a part around it has just been saved, and answers for one that cannot save itself
   */
  async save(control: Composite, covered = false): Promise<void> {
    const record = recordOf(control);
    const saveable = record?.site.getAdapter(ISaveable);
    if (!record || !saveable) return;
    const state = dirtyStateOf(control);
    const changes = state?.changes;
    const able = !(saveable instanceof NestedSaver);
    // Not translated: it is for the plugin's author.
    if (!able && !covered && state?.own && unsavedBelow(control).length === 0) {
      throw failure(
        `${wordsOf(control).name} cannot be saved: its part has no doSave method.`,
        record.scope.pluginId,
      );
    }
    if (able && this.texts.dirtyIn(control).length === 0) this.changes.saving.fire();
    if (able) await saveable.doSave();
    for (const nested of stillUnsavedBelow(control)) await this.save(nested, able || covered);
    if (control.isDisposed()) return;
    if (isClassic(record.instance) && record.instance.isDirty)
      showDirty(record.instance, record.scope);
    else if (state?.own && state.changes === changes) state.setDirty(false);
  }

  /** The parts at or inside the composite that hold the text of a deleted file, one for each. Saving it writes the file again. */
  withDeletedFile(composite: Composite): Composite[] {
    return this.texts
      .heldIn(composite)
      .filter(({ isLeftBehind }) => isLeftBehind)
      .flatMap((model) => {
        const holders = this.texts
          .controlsOf(model)
          .filter(({ element }) => composite.element.contains(element));
        const canSave = (control: Composite): boolean =>
          !(recordOf(control)?.site.getAdapter(ISaveable) instanceof NestedSaver);
        return holders.find(canSave) ?? [];
      });
  }

  /** Saves for the user, who is told of a failure. Says whether all were saved. */
  saveAll(controls: readonly Composite[]): Promise<boolean> {
    const saving = this.saveInTurn(controls);
    this.running.set(saving, controls);
    return saving.finally(() => this.running.delete(saving));
  }

  private async saveInTurn(controls: readonly Composite[]): Promise<boolean> {
    for (const control of controls) {
      const { name } = wordsOf(control);
      try {
        await this.save(control);
      } catch (error) {
        if (isCancellation(error)) return false;
        reportUnexpectedError(error, recordOf(control)?.scope.pluginId);
        // The caller learns of the failure at once, and does not wait for the user to read it.
        void showMessage(
          this.windows.placeFor(control),
          'error',
          t('{name} was not saved.', { name }),
          messageOf(error),
        );
        return false;
      }
    }
    return true;
  }

  /** Asks about what would be lost with these composites, and says whether they may now go. */
  confirmClosing(composites: readonly Composite[], parent: Composite): Promise<boolean> {
    return this.confirmSaving(
      () => composites.flatMap(unsavedIn).filter((control) => !this.staysOpen(control, composites)),
      parent,
    );
  }

  /** Offers to save those of these parts that no save under way leaves clean. False if the user cancels, or a save fails. */
  async confirmSaving(getUnsaved: () => Composite[], parent: Composite): Promise<boolean> {
    await this.waitForSaves(getUnsaved());
    const unsaved = getUnsaved();
    if (unsaved.length === 0) return true;
    const names = [
      ...new Map(unsaved.map(wordsOf).map((each) => [`${each.name} ${each.path}`, each])).values(),
    ];
    const folders = qualifiers(names.flatMap(({ path }) => path ?? []));
    const lines = names.map(({ name, path = '' }) =>
      folders.has(path) ? `${name} (${folders.get(path)})` : name,
    );
    const answer = await ask(this.windows.placeFor(parent), {
      kind: 'question',
      title: t('Unsaved Changes'),
      message:
        names.length === 1
          ? t('Save the changes to {name}?', { name: lines[0] })
          : t(
              '{count, plural, one {Save the changes to this tab?} other {Save the changes to these # tabs?}}',
              { count: names.length },
            ),
      detail: names.length === 1 ? names[0]?.path : lines.join('\n'),
      answers: { save: t('Save'), discard: t("Don't Save"), cancel: t('Cancel') },
    });
    // The other window that showed a text may have closed in the meantime.
    if (answer === 'discard')
      return (
        getUnsaved().every((each) => unsaved.includes(each)) ||
        this.confirmSaving(getUnsaved, parent)
      );
    // What is typed during a slow save must be asked about again.
    return (
      answer === 'save' && (await this.saveAll(unsaved)) && this.confirmSaving(getUnsaved, parent)
    );
  }

  /** Whether all that is unsaved here is shared text that has a recovery copy. */
  isRecoverable(control: Composite): boolean {
    const texts = this.texts.dirtyIn(control);
    return (
      texts.length > 0 &&
      texts.every((text) => this.texts.hasCopy(text)) &&
      unsavedBelow(control).every((nested) => this.isRecoverable(nested))
    );
  }

  /** Closes a dialog for the user. */
  async closeShell(shell: Shell): Promise<void> {
    if (await this.confirmClosing([shell], shell))
      this.texts.discardingChanges(() => shell.dispose());
  }

  /** Auto save and plugins save a text without its part, so the texts are waited for too. */
  private async waitForSaves(controls: readonly Composite[]): Promise<void> {
    const ofParts = [...this.running].flatMap(([saving, parts]) =>
      parts.some((part) => controls.includes(part)) ? saving : [],
    );
    const ofTexts = controls
      .flatMap((control) => this.texts.dirtyIn(control))
      .map(({ saves }) => saves.idle());
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise((resolve) => (timer = setTimeout(resolve, LONGEST_SAVE_WAIT_MS)));
    await Promise.race([Promise.allSettled([...ofParts, ...ofTexts]), late]);
    clearTimeout(timer);
  }

  /** Whether all that is unsaved here is shared text, which a part that is not closing shows as unsaved too. */
  private staysOpen(control: Composite, closing: readonly Composite[]): boolean {
    const isKeeper = (holder: Composite): boolean =>
      !closing.some(({ element }) => element.contains(holder.element)) &&
      ancestry(holder).some((each) => dirtyStateOf(each)?.isDirty);
    const texts = this.texts.dirtyIn(control);
    return (
      texts.length > 0 &&
      texts.every((text) => this.texts.controlsOf(text).some(isKeeper)) &&
      unsavedBelow(control).every((nested) => this.staysOpen(nested, closing))
    );
  }
}

/** Serves a part that has no `doSave` of its own. */
export class NestedSaver implements ISaveable {
  static readonly inject = [Composite, PartSaver];

  constructor(
    private readonly control: Composite,
    private readonly saver: PartSaver,
  ) {}

  async doSave(): Promise<void> {
    for (const nested of stillUnsavedBelow(this.control)) await this.saver.save(nested);
  }
}

/** What the user knows a part by. */
export function wordsOf(control: Composite): { name: string; path?: string } {
  const scope = recordOf(control)?.scope;
  if (!scope || control.isDisposed())
    return { name: t('The part', {}, 'in place of an unknown name') };
  const nameable = scope.get(INameable);
  const { name, tooltip } =
    nameable instanceof TitleState
      ? nameable.title
      : defaultTitle(scope.get(IPartDescriptor), scope.get(IEditorInput));
  return { name, path: Paths.isAbsolute(tooltip) ? tooltip : undefined };
}
