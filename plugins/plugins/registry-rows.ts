import interfaceIcon from 'lucide-static/icons/braces.svg';
import disabledIcon from 'lucide-static/icons/circle-off.svg';
import contributionIcon from 'lucide-static/icons/dot.svg';
import {
  ImageDescriptor,
  type IExtensionPoint,
  type IPluginDescriptor,
  type IPluginRegistry,
  type IPropertySource,
  type ISharedImages,
  type ITypeDescriptor,
  type Property,
  type TreeLabel,
} from 'mullion';
import pointIcon from 'lucide-static/icons/plug.svg';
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

/** The plugins by name, and then the branches of all extension points and all interfaces. */
export function rowsOf(
  registry: IPluginRegistry,
  points: readonly IExtensionPoint[],
  images: ISharedImages,
): RegistryRow[] {
  const plugins = [...registry.getPlugins()].sort((a, b) => byName.compare(a.name, b.name));
  const types = [...registry.getTypes()].sort((a, b) => byName.compare(a.name, b.name));
  return [
    ...plugins.map((plugin) => pluginRow(plugin, points, images)),
    branch(
      'points',
      'Extension Points',
      points
        .toSorted((a, b) => byName.compare(a.name, b.name))
        .map((point) => pointRow(point, plugins)),
      images,
    ),
    branch('interfaces', 'Site and Part Interfaces', types.map(typeRow), images),
  ];
}

function pluginRow(
  plugin: IPluginDescriptor,
  points: readonly IExtensionPoint[],
  images: ISharedImages,
): RegistryRow {
  const { id, name, version, description, reason, loadTime } = plugin;
  const state = STATES[plugin.state];
  const time = loadTime === undefined ? undefined : `${Math.round(loadTime)} ms`;
  const kinds = new Map(plugin.contributions.map(({ kind, point }) => [kind, point]));
  return {
    key: `plugin ${id}`,
    plugin,
    label: {
      text: name,
      detail: id,
      image: imageOf(plugin, images),
      tooltip: reason ?? description,
      cells: [version, time ?? '', reason ? `${state}: ${reason.replace(/\s+/g, ' ')}` : state],
    },
    children: [...kinds].map(([kind, pointId]) => {
      const point = points.find((each) => each.id === pointId);
      const title = kind === pointId ? (point?.name ?? kind) : titleOf(kind);
      const row = branch(
        `kind ${id} ${kind}`,
        title,
        contributionRows(plugin, pointId, title, 'contribution'),
        images,
      );
      const cells = point ? undefined : ['', '', 'Idle: no plugin declares this point'];
      return { ...row, label: { ...row.label, cells }, plugin };
    }),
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

function imageOf({ state }: IPluginDescriptor, images: ISharedImages): ImageDescriptor {
  if (state === 'failed') return images.getImageDescriptor('error');
  return ImageDescriptor.createFromURL(state === 'disabled' ? disabledIcon : pluginIcon);
}

/** The children of a point's row are the plugins that contribute to it, each with its entries. */
function pointRow(point: IExtensionPoint, plugins: readonly IPluginDescriptor[]): RegistryRow {
  const { id, name, description, pluginId } = point;
  const children = plugins.flatMap((plugin): RegistryRow | [] => {
    const entries = plugin.state === 'disabled' ? [] : contributionRows(plugin, id, name, 'entry');
    if (entries.length === 0) return [];
    return {
      key: `contributor ${id} ${plugin.id}`,
      plugin,
      label: {
        text: plugin.name,
        detail: plugin.id,
        image: ImageDescriptor.createFromURL(pluginIcon),
      },
      children: entries,
      getProperties: () =>
        listed({ Name: plugin.name, Id: plugin.id, Entries: String(entries.length) }),
    };
  });
  const count = children.reduce((sum, each) => sum + each.children.length, 0);
  return {
    key: `point ${id}`,
    label: {
      text: name,
      detail: id,
      image: ImageDescriptor.createFromURL(pointIcon),
      tooltip: description,
      cells: ['', '', `${count} ${count === 1 ? 'entry' : 'entries'}, declared by ${pluginId}`],
    },
    children,
    getProperties: () =>
      listed({ Name: name, Id: id, Description: description, 'Declared by': pluginId }),
  };
}

/** @param place tells apart the rows of one entry under its plugin and under its point */
function contributionRows(
  plugin: IPluginDescriptor,
  point: string,
  title: string,
  place: string,
): RegistryRow[] {
  const image = ImageDescriptor.createFromURL(contributionIcon);
  return plugin.contributions
    .filter((contribution) => contribution.point === point)
    .map(({ id, label }, index) => ({
      key: `${place} ${plugin.id} ${point} ${index}`,
      plugin,
      label: { text: label, detail: id === label ? undefined : id, image, tooltip: id },
      children: [],
      getProperties: () => listed({ Name: label, Id: id, Kind: title, Plugin: plugin.id }),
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
