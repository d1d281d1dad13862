import { injectable, Paths, t } from 'mullion';
import { JsonFile } from '../files/json-file';
import { isOnDisk, notOnDisk } from '../files/whole-path';
import { PageDebugger } from '../page-debugger';
import type { Configuration } from '../protocol/session';
import { ActiveEditor } from './active-editor';
import { Adapters } from './adapters';
import { FileProblems } from './file-problems';
import { isChosen, isShown, offersOf, planOf, type Offer, type Plan } from './offers';
import type { Project } from './project';
import { Projects } from './projects';
import { Prompts } from './prompts';
import { Templates } from './templates';

/** The configuration that was chosen last, one that the user picks now, or the active file. */
export type StartMode = 'chosen' | 'ask' | 'file';

/** Decides what a start runs. */
@injectable()
export class ConfigurationChooser {
  constructor(
    private readonly pageDebugger: PageDebugger,
    private readonly projects: Projects,
    private readonly adapters: Adapters,
    private readonly templates: Templates,
    private readonly editor: ActiveEditor,
    private readonly prompts: Prompts,
    private readonly problems: FileProblems,
  ) {}

  async choose(mode: StartMode): Promise<Plan> {
    const top = await this.projects.top();
    const offer = await this.offerFor(mode, top);
    const others = offer.launchable.isCompound ? (await offersOf(top)).all : [];
    return planOf(offer, others, this.projects.namedFolders);
  }

  /** Asks for a template, and for its folder if there are several. Returns that folder's project. */
  async addConfiguration(): Promise<Project> {
    const { file } = this.editor;
    const nearest = file === undefined ? undefined : await this.projects.nearest(file);
    const top = (await this.projects.top()).filter(({ workspaceFile }) => !workspaceFile);
    const all = [...(nearest ? [nearest] : []), ...top.filter(({ key }) => key !== nearest?.key)];
    const items = all.map((project) => ({
      project,
      label: project.label ?? Paths.basename(project.folder),
    }));
    const project =
      items.length > 1
        ? (await this.prompts.pick(t('Add a configuration to which folder?'), items)).project
        : (all[0] ?? this.withoutFolder());
    this.pageDebugger.model.choose(
      await this.templates.addConfiguration(project.folder),
      project.key,
    );
    return project;
  }

  /** Without any configuration, it takes the active file. If no debugger runs that, the user is asked to add a configuration. */
  private async offerFor(mode: StartMode, top: Project[]): Promise<Offer> {
    const written = mode === 'chosen' ? await this.usual(top) : undefined;
    if (written) return written;
    const ofFile = await this.forActiveFile(top);
    const { file } = this.editor;
    if (ofFile && mode !== 'ask') return ofFile;
    if (mode === 'file') {
      if (file !== undefined && !isOnDisk(file)) throw notOnDisk(file);
      throw new Error(
        t('No debugger runs this kind of file by itself. Use Run > Add Configuration.'),
      );
    }
    const { all, faults } = await offersOf(
      top.length > 0 ? await this.projects.all() : [this.withoutFolder()],
    );
    const offered = [...all.filter(isShown), ...(ofFile ? [ofFile] : [])];
    if (faults[0] && offered.length === 0) throw faults[0].error;
    for (const { error } of faults) this.problems.showError(error);
    if (offered.length > 0) return this.pick(offered, ofFile);
    if (all.length > 0) throw new Error(t('Every configuration in launch.json is hidden.'));
    if (file !== undefined && !isOnDisk(file)) throw notOnDisk(file);
    const added = await this.usual([await this.addConfiguration()]);
    if (!added) throw new Error(t('The new configuration is not in launch.json.'));
    return added;
  }

  /** The configuration that was chosen last, or else the first of these projects. */
  private async usual(top: Project[]): Promise<Offer | undefined> {
    const { model } = this.pageDebugger;
    const { chosenFrom = '' } = model;
    const { file } = this.editor;
    const hasOnlyFile = top.length === 0 && file !== undefined && isOnDisk(file);
    const own = hasOnlyFile ? [this.withoutFolder()] : top;
    const isBelow =
      !own.some(({ key }) => key === chosenFrom) &&
      own.some(({ key }) => Paths.contains(key, chosenFrom)) &&
      !chosenFrom.endsWith('.code-workspace');
    const { all, faults } = await offersOf(isBelow ? [...own, this.projects.at(chosenFrom)] : own);
    const shown = all.filter(isShown);
    const chosen = shown.find((each) => isChosen(each, model));
    if (chosen) return chosen;
    const first = shown.find(({ project }) => own.includes(project));
    // The configuration that the user expects may be in the file that cannot be read.
    const before = first ? own.slice(0, own.indexOf(first.project)) : own;
    const fault = faults.find(
      ({ project }) => project.key === chosenFrom || before.includes(project),
    );
    if (fault) throw fault.error;
    return first;
  }

  private async pick(offered: readonly Offer[], ofFile: Offer | undefined): Promise<Offer> {
    const items = offered.map((offer) => ({
      offer,
      label: offer.project.qualify(offer.launchable.name),
    }));
    const { offer } = await this.prompts.pick(t('Start debugging'), items);
    if (offer !== ofFile) this.pageDebugger.model.choose(offer.launchable.name, offer.project.key);
    return offer;
  }

  /** In a page that has no folder on the disk, the folder of the active file stands in. */
  private withoutFolder(): Project {
    const { file } = this.editor;
    if (file === undefined) throw new Error(t('Open a folder or a file on the disk first.'));
    if (!isOnDisk(file)) throw notOnDisk(file);
    return this.projects.at(Paths.dirname(file));
  }

  private async forActiveFile(top: readonly Project[]): Promise<Offer | undefined> {
    const { file } = this.editor;
    const language = await this.editor.getLanguage();
    const entry = this.adapters
      .getEntries()
      .find(({ data }) => data.file && data.languages?.includes(language))?.data;
    if (!entry || file === undefined || !isOnDisk(file)) return undefined;
    const configuration: Configuration = {
      name: '${fileBasename}',
      type: entry.type,
      request: 'launch',
      ...entry.file,
    };
    return {
      project: (await this.projects.nearest(file)) ?? top[0] ?? this.withoutFolder(),
      file: new JsonFile('', ''),
      launchable: {
        name: Paths.basename(file),
        isHidden: false,
        read: () => ({ configurations: [{ configuration, at: [] }], stopsAll: false }),
      },
    };
  }
}
