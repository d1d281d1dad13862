import { injectable, Paths } from 'mullion';
import { JsonFile } from '../files/json-file';
import type { Launchable } from '../files/launch-file';
import { PageDebugger } from '../page-debugger';
import type { Configuration } from '../protocol/session';
import { ActiveEditor } from './active-editor';
import { Adapters } from './adapters';
import { Prompts } from './prompts';
import { Templates } from './templates';
import type { TrustedFolder } from './trusted-folders';

/** The configuration that was chosen last, one that the user picks now, or the active file. */
export type StartMode = 'chosen' | 'ask' | 'file';

/** Decides what a start runs. */
@injectable()
export class ConfigurationChooser {
  constructor(
    private readonly pageDebugger: PageDebugger,
    private readonly adapters: Adapters,
    private readonly templates: Templates,
    private readonly editor: ActiveEditor,
    private readonly prompts: Prompts,
  ) {}

  /** Without any configuration, it takes the active file. If no debugger runs that, the user is asked to add a configuration. */
  async choose(
    { project, context }: TrustedFolder,
    mode: StartMode,
  ): Promise<{ file: JsonFile; chosen: Launchable }> {
    const { model } = this.pageDebugger;
    let { file, all } =
      mode === 'file' ? { file: new JsonFile('', ''), all: [] } : await project.launchables();
    const ofFile =
      all.length === 0 || mode === 'ask' ? await this.forActiveFile(context.file) : undefined;
    if (all.length === 0 && !ofFile) {
      if (mode === 'file')
        throw new Error(
          'No debugger runs this kind of file by itself. Use Run > Add Configuration.',
        );
      model.choose(await this.templates.addConfiguration(project.folder));
      ({ file, all } = await project.launchables());
    }
    const offered = [...all.filter(({ isHidden }) => !isHidden), ...(ofFile ? [ofFile] : [])];
    const chosen =
      mode === 'ask'
        ? await this.pick(offered)
        : (offered.find(({ name }) => name === model.chosen) ?? offered[0]);
    if (!chosen) throw new Error('Every configuration in launch.json is hidden.');
    if (mode === 'ask' && chosen !== ofFile) model.choose(chosen.name);
    return { file, chosen };
  }

  private async pick(offered: readonly Launchable[]): Promise<Launchable> {
    const items = offered.map((launchable) => ({ launchable, label: launchable.name }));
    return (await this.prompts.pick('Start debugging', items)).launchable;
  }

  private async forActiveFile(file: string | undefined): Promise<Launchable | undefined> {
    const language = await this.editor.getLanguage();
    const entry = this.adapters
      .getEntries()
      .find(({ data }) => data.file && data.languages?.includes(language))?.data;
    if (!entry || file === undefined) return undefined;
    const configuration: Configuration = {
      name: '${fileBasename}',
      type: entry.type,
      request: 'launch',
      ...entry.file,
    };
    return {
      name: Paths.basename(file),
      isHidden: false,
      read: () => ({ configurations: [{ configuration, at: [] }], stopsAll: false }),
    };
  }
}
