import { applyEdits, modify } from 'jsonc-parser';
import { FileEditorInput, injectable, IWorkbenchPage, IWorkspace, Paths, t } from 'mullion';
import { JsonFile } from '../files/json-file';
import { ActiveEditor } from './active-editor';
import { Adapters } from './adapters';
import { settingsPath } from './project';
import { Prompts } from './prompts';

/** For each file: the key of its list, the version that a new file gets, and the key that names an entry. */
const FORMATS = {
  launch: { list: 'configurations', version: '0.2.0', nameKey: 'name' },
  tasks: { list: 'tasks', version: '2.0.0', nameKey: 'label' },
};

/** Writes the adapters' templates into a folder's launch.json and tasks.json. */
@injectable()
export class Templates {
  constructor(
    private readonly adapters: Adapters,
    private readonly editor: ActiveEditor,
    private readonly prompts: Prompts,
    private readonly workspace: IWorkspace,
    private readonly page: IWorkbenchPage,
  ) {}

  /** Asks for a template, with those for the active file's language first. Returns the new configuration's name. */
  async addConfiguration(folder: string): Promise<string> {
    const language = await this.editor.getLanguage();
    const items = this.adapters
      .getEntries()
      .flatMap(({ data: { name, template, languages } }) =>
        template
          ? {
              label: template.label ?? String(template.configuration.name),
              detail: name,
              template,
              fits: languages?.includes(language) ?? false,
            }
          : [],
      )
      .sort((a, b) => Number(b.fits) - Number(a.fits));

    const { template } = await this.prompts.pick(t('Add a configuration to launch.json'), items);
    if (template.task) await this.addEntry(folder, 'tasks', template.task);
    await this.addEntry(folder, 'launch', template.configuration);
    return String(template.configuration.name);
  }

  async openLaunchFile(folder: string): Promise<void> {
    await this.page.openEditor(settingsPath(folder, 'launch'));
  }

  /** Keeps the file's comments. It adds nothing if an entry of that name is there already. */
  private async addEntry(
    folder: string,
    file: keyof typeof FORMATS,
    entry: Record<string, unknown>,
  ): Promise<void> {
    const { workspace } = this;
    const { list, version, nameKey } = FORMATS[file];
    const path = settingsPath(folder, file);
    if (!(await workspace.stat(Paths.dirname(path))))
      await workspace.createFolder(Paths.dirname(path));
    const document = await workspace.openDocument(new FileEditorInput(path));
    try {
      const text = document.getText();
      const entries = new JsonFile(path, text).entriesOf(list, '');
      if (entries.some(({ fields }) => fields[nameKey] === entry[nameKey])) return;
      const base = text.trim() === '' ? `{\n  "version": "${version}"\n}\n` : text;
      const indent = /^[ \t]+(?=")/m.exec(base)?.[0] ?? '  ';
      const formattingOptions = { insertSpaces: !indent.includes('\t'), tabSize: indent.length };
      document.applyEdits([
        {
          from: 0,
          to: text.length,
          insert: applyEdits(base, modify(base, [list, -1], entry, { formattingOptions })),
        },
      ]);
      await document.save();
    } finally {
      document.dispose();
    }
  }
}
