import { parse } from 'jsonc-parser';
import { Paths, t, type IWorkspace } from 'mullion';
import { isFields } from '../files/json-file';
import type { Programs } from './programs';

/** The nearest installed compiler, with the arguments that build this project. @param tsconfig a whole path */
export async function tscCommand(
  tsconfig: string,
  workspace: Pick<IWorkspace, 'readText'>,
  programs: Pick<Programs, 'find'>,
): Promise<string[]> {
  const own: string[] = [];
  for (let at = tsconfig; at !== Paths.dirname(at); at = Paths.dirname(at))
    own.push(Paths.join(Paths.dirname(at), 'node_modules', '.bin', 'tsc'));
  const found = await programs.find([...own, 'tsc']);
  if (!found)
    throw new Error(
      t(
        'There is no tsc for {tsconfig}. Install the project’s dependencies, or run “npm install --save-dev typescript”.',
        { tsconfig },
      ),
    );
  // What is wrong with the file, tsc says.
  const settings: unknown = parse(await workspace.readText(tsconfig).catch(() => ''));
  // Only `-b` builds the projects that this one refers to.
  return [found.file, isFields(settings) && settings.references ? '-b' : '-p', tsconfig];
}
