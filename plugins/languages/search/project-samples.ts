import { Paths, type IWorkspace } from 'mullion';

const MAX_FILES = 5000;
const SKIPPED = /^(\..*|node_modules|__pycache__|venv|vendor|target|build|dist|out)$/;

export interface ProjectSearch {
  /** The names of the files that mark a project. */
  markers: readonly string[];
  isSource(path: string): Promise<boolean>;
  /** For a folder that is searched by itself. */
  skips(folder: string): boolean;
  signal: AbortSignal;
}

/**
 * Finds the projects in a folder, the shallow ones first, and gives one source file of each. It is from the project's
 * fullest directory, since a lone script or a tool's configuration is often no part of the project.
 */
export async function sampleProjects(
  folder: string,
  { markers, isSource, skips, signal }: ProjectSearch,
  workspace: Pick<IWorkspace, 'walk'>,
): Promise<string[]> {
  const projects = new Set([folder]);
  const byDirectory = new Map<string, string[]>();
  let count = 0;
  for await (const path of workspace.walk(folder, {
    signal,
    skips(path, isFolder) {
      if (Paths.basename(path) === '.git') projects.add(Paths.dirname(path));
      return isFolder && (SKIPPED.test(Paths.basename(path)) || skips(path));
    },
    onError: () => undefined,
  })) {
    const directory = Paths.dirname(path);
    if (markers.includes(Paths.basename(path))) projects.add(directory);
    if (await isSource(path)) {
      const files = byDirectory.get(directory) ?? [];
      files.push(path);
      byDirectory.set(directory, files);
    }
    count++;
    if (count === MAX_FILES) break;
  }
  const fullest = new Map<string, string[]>();
  for (const [directory, files] of byDirectory) {
    let project = directory;
    while (!projects.has(project)) project = Paths.dirname(project);
    if (files.length >= (fullest.get(project)?.length ?? 0)) fullest.set(project, files);
  }
  return [...projects].flatMap((project) => fullest.get(project)?.[0] ?? []);
}
