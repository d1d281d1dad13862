import { DisposableStore, type Disposable } from '../../shared/base/disposable';
import type { PluginData } from '../../shared/ipc/plugins';
import { t } from '../../shared/l10n/translate';
import { formatProblem, hasError, type Problem } from '../../shared/manifests/manifest';
import { Paths } from '../../shared/base/paths';
import { guarded } from '../../shared/base/unexpected-error';
import type { IMarkers } from '../contracts/markers';
import type { HostWindows } from '../native-windows/host-windows';
import type { Log } from '../platform/log';
import { IStatus, WORKBENCH_ID } from '../platform/status';
import type { Catalogue } from '../plugins/catalogue';
import type { PluginRuntime } from '../plugins/plugin-runtime';
import { notify } from '../widgets/notifications';
import type { Plugin } from '../plugins/plugin';

const MARKER_TYPE = 'mullion.plugin';
const MAX_LISTED = 10;

const severityOf = ({ severity }: Problem): number =>
  severity === 'error' ? IStatus.ERROR : IStatus.WARNING;

/** Shows what is wrong with the plugins: a manifest's faults as a message, and all as markers. */
export function followPluginProblems(
  atStart: Pick<PluginData, 'problems' | 'advice'>,
  catalogue: Catalogue,
  runtime: PluginRuntime,
  markers: IMarkers,
  log: Log,
  windows: HostWindows,
): void {
  const ofCode = new Map<string, readonly Problem[]>();
  const ofEntries = new Map<Plugin, Map<string, Problem>>();
  const messages = new DisposableStore();
  let ofManifests: readonly Problem[] = [];
  let { advice } = atStart;
  let marked = new Map<string, string>();

  // Only a file whose problems are others is marked again, so that what a quick fix has cleared stays clear.
  const mark = (): void => {
    const reported = [...ofEntries.values()].flatMap((each) => [...each.values()]);
    const all = [...ofManifests, ...advice, ...[...ofCode.values()].flat(), ...reported].filter(
      ({ file }) => Paths.isAbsolute(file),
    );
    const earlier = marked;
    marked = new Map();
    for (const path of new Set([...earlier.keys(), ...all.map(({ file }) => file)])) {
      const found = all.filter(({ file }) => file === path).map(markerOf);
      if (found.length > 0) marked.set(path, JSON.stringify(found));
      if (marked.get(path) !== earlier.get(path)) markers.setMarkers(MARKER_TYPE, path, found);
    }
  };
  const take = (problems: readonly Problem[]): void => {
    const known = new Set(ofManifests.map(formatProblem));
    const fresh = problems.filter((problem) => !known.has(formatProblem(problem)));
    ofManifests = problems;
    for (const id of ofCode.keys()) if (!catalogue.plugin(id)) ofCode.delete(id);
    for (const plugin of ofEntries.keys())
      if (catalogue.plugin(plugin.id) !== plugin) ofEntries.delete(plugin);
    mark();
    if (fresh.length > 0 || problems.length === 0) messages.clear();
    if (fresh.length > 0) messages.add(announce(fresh, log, windows.activeDocument()));
  };

  guarded(() => take(atStart.problems));
  catalogue.changed.add((data) => {
    advice = data.advice;
    take(data.problems);
  });
  runtime.entryFaulted.add((pluginId, problem) => {
    const plugin = catalogue.plugin(pluginId);
    if (!plugin) return;
    const known = ofEntries.get(plugin) ?? new Map<string, Problem>();
    ofEntries.set(plugin, known.set(formatProblem(problem), problem));
    mark();
  });
  runtime.attempted.add((pluginId, problems) => {
    ofCode.set(pluginId, problems);
    mark();
  });
}

function markerOf(problem: Problem) {
  const { line, column, field, message } = problem;
  return {
    line,
    column,
    severity: severityOf(problem),
    message: field ? `${field}: ${message}` : message,
  };
}

/** The log gets only warnings: a folder that is half copied has faults too. */
function announce(problems: readonly Problem[], log: Log, page: Document): Disposable {
  for (const problem of problems)
    log.add({
      severity: IStatus.WARNING,
      pluginId: problem.pluginId ?? WORKBENCH_ID,
      message: formatProblem(problem),
    });
  const lines = problems.slice(0, MAX_LISTED).map(formatProblem);
  if (problems.length > MAX_LISTED)
    lines.push(t('The Problems view lists {count} more.', { count: problems.length - MAX_LISTED }));
  const skipped = hasError(problems);
  return notify(
    page,
    skipped ? 'error' : 'warning',
    skipped ? t('Not all plugins could be loaded.') : t('A plugin’s manifest needs a look.'),
    lines.join('\n'),
  );
}
