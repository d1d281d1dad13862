import interfaceIcon from 'lucide-static/icons/braces.svg';
import disabledIcon from 'lucide-static/icons/circle-off.svg';
import contributionIcon from 'lucide-static/icons/dot.svg';
import {
  ImageDescriptor,
  Locale,
  t,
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

const stateNames = () => ({
  installed: t('Not loaded yet'),
  loaded: t('Loaded'),
  failed: t('Failed'),
  disabled: t('Disabled'),
});
const byName = (a: { name: string }, b: { name: string }): number => Locale.compare(a.name, b.name);

/** The plugins by name, and then the branches of all extension points and all interfaces. */
export function rowsOf(
  registry: IPluginRegistry,
  points: readonly IExtensionPoint[],
  images: ISharedImages,
): RegistryRow[] {
  const plugins = [...registry.getPlugins()].sort(byName);
  const types = [...registry.getTypes()].sort(byName);
  return [
    ...plugins.map((plugin) => pluginRow(plugin, points, images)),
    branch(
      'points',
      t('Extension Points'),
      points.toSorted(byName).map((point) => pointRow(point, plugins)),
      images,
    ),
    branch('interfaces', t('Site and Part Interfaces'), types.map(typeRow), images),
  ];
}

function pluginRow(
  plugin: IPluginDescriptor,
  points: readonly IExtensionPoint[],
  images: ISharedImages,
): RegistryRow {
  const { id, name, version, description, reason, loadTime } = plugin;
  const state = stateNames()[plugin.state];
  const time = loadTime === undefined ? undefined : t('{time} ms', { time: Math.round(loadTime) });
  const kinds = new Map(plugin.contributions.map(({ kind, point }) => [kind, point]));
  return {
    key: `plugin ${id}`,
    plugin,
    label: {
      text: name,
      detail: id,
      image: imageOf(plugin, images),
      tooltip: reason ?? description,
      cells: [
        version,
        time ?? '',
        reason ? t('{state}: {reason}', { state, reason: reason.replace(/\s+/g, ' ') }) : state,
      ],
    },
    children: [...kinds].map(([kind, pointId]) => {
      const point = points.find((each) => each.id === pointId);
      const title = point?.name ?? kind;
      // Not translated: it is an id.
      const key = `kind ${id} ${kind}`;
      const row = branch(
        key,
        title,
        contributionRows(plugin, pointId, title, 'contribution'),
        images,
      );
      const cells = point ? undefined : ['', '', t('Idle: no plugin declares this point')];
      return { ...row, label: { ...row.label, cells }, plugin };
    }),
    getProperties: () =>
      listed([
        [t('Name'), name],
        [t('Id'), id],
        [t('Version'), version],
        [t('Description'), description],
        [t('State'), state],
        [t('Reason'), reason],
        [t('Load time'), time],
        [t('Bundled'), plugin.bundled ? t('Yes') : t('No')],
        [t('Folder'), plugin.folder],
      ]),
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
        listed([
          [t('Name'), plugin.name],
          [t('Id'), plugin.id],
          [t('Entries'), Locale.number(entries.length)],
        ]),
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
      cells: [
        '',
        '',
        t('{count, plural, one {# entry} other {# entries}}, declared by {pluginId}', {
          count,
          pluginId,
        }),
      ],
    },
    children,
    getProperties: () =>
      listed([
        [t('Name'), name],
        [t('Id'), id],
        [t('Description'), description],
        [t('Declared by'), pluginId],
      ]),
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
      getProperties: () =>
        listed([
          [t('Name'), label],
          [t('Id'), id],
          [t('Kind'), title],
          [t('Plugin'), plugin.id],
        ]),
    }));
}

function typeRow({ name, pluginId, initializer, singleton }: ITypeDescriptor): RegistryRow {
  const kind = initializer === 'part' ? t('Part interface') : t('Site interface');
  const instances = singleton ? t('singleton') : t('per site');
  return {
    key: `interface ${pluginId} ${name}`,
    label: {
      text: name,
      detail: pluginId,
      image: ImageDescriptor.createFromURL(interfaceIcon),
      tooltip: t('Declared by {pluginId}', { pluginId }),
      cells: ['', '', t('{kind}, {instances}', { kind, instances })],
    },
    children: [],
    getProperties: () =>
      listed([
        [t('Name'), name],
        [t('Kind'), kind],
        [t('Declared by'), pluginId],
        [t('Instances'), instances],
      ]),
  };
}

function branch(
  key: string,
  text: string,
  children: readonly RegistryRow[],
  images: ISharedImages,
): RegistryRow {
  const count = Locale.number(children.length);
  return {
    key,
    label: { text, detail: count, image: images.getImageDescriptor('folder') },
    children,
    getProperties: () =>
      listed([
        [t('Name'), text],
        [t('Count'), count],
      ]),
  };
}

function listed(values: [name: string, value: string | undefined][]): Property[] {
  return values.flatMap(([name, value]) => (value ? { name, value } : []));
}
