// Checks entries against the JSON Schemas of the points that plugins declare.
import type { Entry, JsonPath, PointContribution, Problem } from '../../shared/manifests/manifest';
import { entriesOf, withEntries } from '../../shared/manifests/points';
import { causeOfSchemaFailure } from '../../shared/forms/schema-failure';
import type { PluginFolder } from './plugin-folder';
import type * as PointCheck from './point-check';

declare const require: (name: string) => unknown;

// Resolving the plugins cannot wait for an import().
const pointCheck = () => require('./point-check') as typeof PointCheck;

interface DeclaredPoint {
  owner: PluginFolder;
  entry: Entry<PointContribution>;
  /** Made for the first entry. Null if the schema itself has failed. */
  check?: ((value: unknown) => { path: JsonPath; message: string }[]) | null;
}

export function declaredPoints(plugins: readonly PluginFolder[]): Map<string, DeclaredPoint> {
  return new Map(
    plugins.flatMap((owner) =>
      entriesOf(owner.manifest, 'extensionPoints').map(
        (entry) => [entry.data.id, { owner, entry }] as const,
      ),
    ),
  );
}

export function withoutWrongEntries(
  plugins: readonly PluginFolder[],
  problems: Problem[],
): PluginFolder[] {
  const points = declaredPoints(plugins);
  return plugins.map((plugin) => ({
    ...plugin,
    manifest: withEntries(plugin.manifest, ({ data, at }, id) => {
      const faults = faultsAt(points.get(id), data, problems);
      for (const { path, message } of faults)
        problems.push(plugin.problem([...at, ...path], message));
      return faults.length === 0;
    }),
  }));
}

/** A schema that throws is reported against the point's owner, and the contributed entries are accepted. */
function faultsAt(point: DeclaredPoint | undefined, value: unknown, problems: Problem[]) {
  const schema = point?.entry.data.schema;
  if (!schema || point.check === null) return [];
  const { checkerOf } = pointCheck();
  try {
    point.check ??= checkerOf(schema);
    return point.check(value);
  } catch (error) {
    point.check = null;
    const cause = causeOfSchemaFailure(error);
    problems.push(point.owner.problem([...point.entry.at, 'schema'], `cannot be used: ${cause}.`));
    return [];
  }
}
