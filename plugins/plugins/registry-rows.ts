import interfaceIcon from 'lucide-static/icons/braces.svg';
import disabledIcon from 'lucide-static/icons/circle-off.svg';
import contributionIcon from 'lucide-static/icons/dot.svg';
import {
  ImageDescriptor,
  type IPluginDescriptor,
  type IPluginRegistry,
  type IPropertySource,
  type ISharedImages,
  type ITypeDescriptor,
  type Property,
  type TreeLabel,
} from 'mullion';
import pluginIcon from './plugins.svg';

export interface RegistryRow {
  readonly key: string;
  readonly label: TreeLabel;
  readonly children: readonly RegistryRow[];
  /** The plugin that the row is, or lies under. */
  readonly plugin?: IPluginDescriptor;
  readonly getProperties: IPropertySource['getProperties'];
}

const STATES = {
  installed: 'Not loaded yet',
  loaded: 'Loaded',
  failed: 'Failed',
  disabled: 'Disabled',
};
const byName = new Intl.Collator(undefined, { numeric: true });

/** The plugins by name, and then the branch of all interfaces. */
export function rowsOf(registry: IPluginRegistry, images: ISharedImages): RegistryRow[] {
  const plugins = [...registry.getPlugins()].sort((a, b) => byName.compare(a.name, b.name));
  const types = [...registry.getTypes()].sort((a, b) => byName.compare(a.name, b.name));
  return [
    ...plugins.map((plugin) => pluginRow(plugin, images)),
    branch('interfaces', 'Site and Part Interfaces', types.map(typeRow), images),
  ];
}

function pluginRow(plugin: IPluginDescriptor, images: ISharedImages): RegistryRow {
  const { id, name, version, description, reason, loadTime } = plugin;
  const state = STATES[plugin.state];
  const time = loadTime === undefined ? undefined : `${Math.round(loadTime)} ms`;
  const kinds = new Set(plugin.contributions.map(({ kind }) => kind));
  return {
    key: `plugin ${id}`,
    plugin,
    label: {
      text: name,
      detail: id,
      image:
        plugin.state === 'failed'
          ? images.getImageDescriptor('error')
          : ImageDescriptor.createFromURL(plugin.state === 'disabled' ? disabledIcon : pluginIcon),
      tooltip: reason ?? description,
      cells: [version, time ?? '', reason ? `${state}: ${reason.replace(/\s+/g, ' ')}` : state],
    },
    children: [...kinds].map((kind) => ({
      ...branch(`kind ${id} ${kind}`, titleOf(kind), contributionRows(plugin, kind), images),
      plugin,
    })),
    getProperties: () =>
      listed({
        Name: name,
        Id: id,
        Version: version,
        Description: description,
        State: state,
        Reason: reason,
        'Load time': time,
        Bundled: plugin.bundled ? 'Yes' : 'No',
        Folder: plugin.folder,
      }),
  };
}

function contributionRows(plugin: IPluginDescriptor, kind: string): RegistryRow[] {
  const image = ImageDescriptor.createFromURL(contributionIcon);
  return plugin.contributions
    .filter((contribution) => contribution.kind === kind)
    .map(({ id, label }, index) => ({
      key: `contribution ${plugin.id} ${kind} ${index}`,
      plugin,
      label: { text: label, detail: id === label ? undefined : id, image, tooltip: id },
      children: [],
      getProperties: () => listed({ Name: label, Id: id, Kind: titleOf(kind), Plugin: plugin.id }),
    }));
}

function typeRow({ name, pluginId, initializer, singleton }: ITypeDescriptor): RegistryRow {
  const kind = initializer === 'part' ? 'Part interface' : 'Site interface';
  const instances = singleton ? 'singleton' : 'per site';
  return {
    key: `interface ${pluginId} ${name}`,
    label: {
      text: name,
      detail: pluginId,
      image: ImageDescriptor.createFromURL(interfaceIcon),
      tooltip: `Declared by ${pluginId}`,
      cells: ['', '', `${kind}, ${instances}`],
    },
    children: [],
    getProperties: () =>
      listed({ Name: name, Kind: kind, 'Declared by': pluginId, Instances: instances }),
  };
}

function branch(
  key: string,
  text: string,
  children: readonly RegistryRow[],
  images: ISharedImages,
): RegistryRow {
  const count = String(children.length);
  return {
    key,
    label: { text, detail: count, image: images.getImageDescriptor('folder') },
    children,
    getProperties: () => listed({ Name: text, Count: count }),
  };
}

/** `importWizards` becomes `Import Wizards`. */
function titleOf(manifestKey: string): string {
  return manifestKey.replace(/[A-Z]/g, ' $&').replace(/^./, (first) => first.toUpperCase());
}

function listed(values: Record<string, string | undefined>): Property[] {
  return Object.entries(values).flatMap(([name, value]) => (value ? { name, value } : []));
}
