// Checks the schema files that a manifest's editors name.
import fs from 'node:fs';
import path from 'node:path';
import { Paths } from '../../shared/base/paths';
import type { Problem } from '../../shared/manifests/manifest';
import { entriesOf } from '../../shared/manifests/points';
import { JsonDocument, JsonError } from '../files/json-document';
import { formSchemaFaults } from './form-schema';
import type { PluginFolder } from './plugin-folder';

/** A file that is not there is a problem of the manifest. Any other problem has its place in the schema file. */
export async function editorSchemaProblems(plugin: PluginFolder): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const { data, at } of entriesOf(plugin.manifest, 'editors')) {
    if (data.schema === undefined) continue;
    const file = path.join(plugin.folder, data.schema.replaceAll('\\', '/'));
    const place = [...at, 'schema'];
    if (!fs.existsSync(file))
      problems.push(plugin.problem(place, `the file ${data.schema} does not exist.`));
    else if (!Paths.contains(fs.realpathSync(plugin.folder), fs.realpathSync(file)))
      problems.push(plugin.problem(place, `${data.schema} is a link out of the plugin's folder.`));
    else problems.push(...(await problemsIn(file)));
  }
  return problems.map((problem) => ({ ...problem, pluginId: plugin.manifest.id }));
}

async function problemsIn(file: string): Promise<Problem[]> {
  try {
    const document = await JsonDocument.read(file);
    return formSchemaFaults(document.value).map((fault) =>
      document.problem(fault.path, fault.message),
    );
  } catch (error) {
    if (error instanceof JsonError) return [error.problem];
    throw error;
  }
}
