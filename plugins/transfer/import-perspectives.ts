import {
  Composite,
  IMessageDialogs,
  injectable,
  IPerspectiveRegistry,
  Locale,
  t,
  type IWizard,
} from 'mullion';
import { ImportSourceFactory, type ImportSource } from './import-source';
import { isObject } from './json-text';
import { fillPage } from './wizard-page';

@injectable()
export class ImportPerspectives implements IWizard {
  private readonly source: ImportSource;

  constructor(
    parent: Composite,
    sources: ImportSourceFactory,
    private readonly registry: IPerspectiveRegistry,
    private readonly dialogs: IMessageDialogs,
  ) {
    this.source = sources.create(t('Import Perspectives'));
    fillPage(
      parent,
      t(
        'The perspectives in the file are added to yours. One that is open changes when you reset it.',
      ),
      this.source.field.element,
    );
  }

  performFinish(): Promise<boolean> {
    return this.source.read(async (content) => {
      if (!isObject(content))
        throw new Error(
          t('This is not a file of perspectives: it must hold an object in {braces}.', {
            braces: '{ }',
          }),
        );
      if (!(await this.mayReplace(content.perspectives))) return false;
      // The registry reads strict JSON, and the file may have had comments.
      const imported = await this.registry.importPerspectives(JSON.stringify(content));
      if (imported.length === 0) throw new Error(t('This file holds no perspectives.'));
      return true;
    });
  }

  /** Looks only at the ids: checking the rest is the registry's job. */
  private async mayReplace(entries: unknown): Promise<boolean> {
    const ids = Array.isArray(entries) ? entries.filter(isObject).map(({ id }) => id) : [];
    const names = this.registry
      .getPerspectives()
      .filter((each) => ids.includes(each.getId()) && this.registry.isSaved(each))
      .map((each) => t('"{name}"', { name: each.getLabel() }));
    if (names.length === 0) return true;
    return this.dialogs.confirm(
      t(
        '{count, plural, one {Replace your saved perspective {names}?} other {Replace your saved perspectives {names}?}}',
        { count: names.length, names: Locale.list(names) },
      ),
    );
  }
}
