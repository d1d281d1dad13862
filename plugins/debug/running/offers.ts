// The launch configurations of several projects, as one list.
import { Errors, t } from 'mullion';
import type { JsonFile } from '../files/json-file';
import type { ForeignMember, Launchable, Member } from '../files/launch-file';
import { folderNamed, type NamedFolder } from '../files/named-folders';
import type { Debugger } from '../model/debugger';
import type { Project } from './project';

/** Something that can be started, and where it is written. */
export interface Offer {
  project: Project;
  file: JsonFile;
  launchable: Launchable;
}

export interface Offers {
  all: Offer[];
  /** The projects whose files cannot be read. They do not keep the others from starting. */
  faults: { project: Project; error: unknown }[];
}

/** What one start runs. */
export interface Plan {
  /** The project of the configuration, or of the compound. */
  project: Project;
  members: (Member & Pick<Offer, 'project' | 'file'>)[];
  preLaunchTask?: string;
  stopsAll: boolean;
}

export async function offersOf(projects: readonly Project[]): Promise<Offers> {
  const outcomes = await Promise.allSettled(projects.map((project) => project.launchables()));
  const offers: Offers = { all: [], faults: [] };
  for (const [index, project] of projects.entries()) {
    const outcome = outcomes[index];
    if (outcome?.status === 'fulfilled') {
      const { file, all } = outcome.value;
      offers.all.push(...all.map((launchable) => ({ project, file, launchable })));
    } else offers.faults.push({ project, error: outcome?.reason });
  }
  return offers;
}

export const isShown = ({ launchable }: Offer): boolean => !launchable.isHidden;

export const isChosen = (
  { project, launchable }: Offer,
  { chosen, chosenFrom }: Pick<Debugger, 'chosen' | 'chosenFrom'>,
): boolean => launchable.name === chosen && (chosenFrom ?? project.key) === project.key;

/** @param others among which a compound finds the members that its own file does not have */
export function planOf(
  offer: Offer,
  others: readonly Offer[],
  folders: readonly NamedFolder[],
): Plan {
  const { project, file, launchable } = offer;
  const find = ({ name, folder, at }: ForeignMember): Offer => {
    let path: string | undefined;
    try {
      path = folder === undefined ? undefined : folderNamed(folders, folder);
    } catch (error) {
      throw file.fault(at, Errors.messageOf(error));
    }
    const [found, second] = others.filter(
      (each) =>
        each.launchable.name === name &&
        !each.launchable.isCompound &&
        (path ?? each.project.key) === each.project.key,
    );
    if (!found)
      throw file.fault(
        at,
        folder
          ? t('There is no configuration “{name}” in {folder}.', { name, folder })
          : t('There is no configuration “{name}”.', { name }),
      );
    if (second && second.project !== found.project)
      throw file.fault(
        at,
        t('Several folders have a configuration “{name}”. Write {example}.', {
          name,
          example: `{ "name": "${name}", "folder": "…" }`,
        }),
      );
    return found;
  };
  const { configurations, ...rest } = launchable.read();
  const members = configurations.flatMap((member) =>
    'configuration' in member
      ? [{ ...member, project, file }]
      : planOf(find(member), [], []).members,
  );
  return { project, members, ...rest };
}
