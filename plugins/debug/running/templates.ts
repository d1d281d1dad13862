import { applyEdits, modify } from 'jsonc-parser';
import { FileEditorInput, IWorkspace, Paths, type IContainer } from 'mullion';
import { JsonFile } from '../files/json-file';
import { adapterEntries } from './adapters';
import type { Project } from './project';
import { pick } from './questions';
import { activeLanguage } from './scene';

/** Keeps the file's comments. @param nameKey by which an entry that is there already is known */
async function addTo(
  site: IContainer,
  path: string,
  list: string,
  version: string,
  entry: Record<string, unknown>,
  nameKey: string,
): Promise<void> {
  const workspace = site.get(IWorkspace);
  if (!(await workspace.stat(Paths.dirname(path))))
    await workspace.createFolder(Paths.dirname(path));
  const document = await workspace.openDocument(new FileEditorInput(path));
  try {
    const text = document.getText();
    if (
      new JsonFile(path, text)
        .entriesOf(list, '')
        .some(({ fields }) => fields[nameKey] === entry[nameKey])
    )
      return;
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

/** Those for the active file's language come first. Gives the new configuration's name. */
export async function addConfiguration(site: IContainer, project: Project): Promise<string> {
  const language = await activeLanguage(site);
  const items = adapterEntries(site)
    .flatMap(({ data: { name, template, languages } }) =>
      template
        ? {
            label: String(template.configuration.name),
            detail: name,
            template,
            fits: languages?.includes(language) ?? false,
          }
        : [],
    )
    .sort((a, b) => Number(b.fits) - Number(a.fits));
  const { template, label } = await pick(site, 'Add a configuration to launch.json', items);
  if (template.task)
    await addTo(site, project.pathOf('tasks'), 'tasks', '2.0.0', template.task, 'label');
  await addTo(
    site,
    project.pathOf('launch'),
    'configurations',
    '0.2.0',
    template.configuration,
    'name',
  );
  return label;
}
