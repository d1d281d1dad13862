import {
  element,
  Emitter,
  injectable,
  IPreferenceStore,
  IWorkbenchPage,
  Lifetime,
  Locale,
  Paths,
  t,
  type PreferenceScope,
} from 'mullion';
import { LanguageNames } from './language-names';

/** The switch between the user's and each folder's values, and the choice of a language. */
@injectable()
export class TargetBar {
  readonly element = element('div', 'preferences-target');
  /** The user has chosen another target. */
  readonly changed = new Emitter();
  private readonly places = element('div', {
    role: 'radiogroup',
    'aria-label': t('Set values for'),
  });
  private readonly select = element('select', { 'aria-label': t('Language') });
  private readonly group = crypto.randomUUID();
  private chosen: PreferenceScope = {};

  constructor(
    private readonly page: IWorkbenchPage,
    private readonly store: IPreferenceStore,
    private readonly languages: LanguageNames,
    lifetime: Lifetime,
  ) {
    this.element.append(this.places, this.select);
    this.select.addEventListener('change', () =>
      this.choose({ ...this.chosen, language: this.select.value || undefined }),
    );
    languages.changed.add(() => this.listLanguages());
    store.onDidChange(() => this.listLanguages());
    lifetime.add(
      page.onDidChangeFolders(() => {
        this.show(this.chosen);
        this.changed.fire();
      }),
    );
  }

  get target(): PreferenceScope {
    return this.chosen;
  }

  /** Shows a target without an event. A folder that the page does not have is dropped. */
  show({ folder, language }: PreferenceScope): void {
    // Only a folder on the disk has preferences of its own.
    const folders = this.page.getFolders().filter((each) => !Paths.schemeOf(each));
    this.chosen = { folder: folders.find((each) => each === folder), language };
    this.places.hidden = folders.length === 0;
    this.places.replaceChildren(...[undefined, ...folders].map((each) => this.radioFor(each)));
    this.listLanguages();
  }

  private radioFor(folder: string | undefined): HTMLElement {
    const radio = element('input', { type: 'radio', name: this.group });
    radio.checked = folder === this.chosen.folder;
    radio.addEventListener('change', () => this.choose({ ...this.chosen, folder }));
    const name =
      folder === undefined
        ? t('User')
        : t('Folder {name}', { name: this.page.getFolderName(folder) });
    const title = folder === undefined ? t('Your values, which hold in every folder') : folder;
    return element('label', { title }, radio, element('span', {}, name));
  }

  private choose(target: PreferenceScope): void {
    this.chosen = target;
    this.changed.fire();
  }

  /** A language that has values is listed even if no plugin offers it, so that they can be reset. */
  private listLanguages(): void {
    const { languages, store, select } = this;
    const withValues = [undefined, ...this.page.getFolders()].flatMap((folder) =>
      store.getLanguages(folder),
    );
    const ids = new Set([...languages.ids(), ...withValues, this.chosen.language ?? '']);
    ids.delete('');
    const options = [...ids]
      .map((id) => element('option', { value: id }, languages.nameOf(id)))
      .sort((a, b) => Locale.compare(a.text, b.text));
    select.hidden = options.length === 0 && !languages.isOffered;
    select.replaceChildren(element('option', { value: '' }, t('All languages')), ...options);
    select.value = this.chosen.language ?? '';
  }
}
