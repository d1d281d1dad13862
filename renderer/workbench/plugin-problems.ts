import { formatProblem, type Problem } from '../../shared/manifest';
import { Paths } from '../../shared/paths';
import { rootScope } from '../components/scope';
import { IMarkers } from '../contracts/markers';
import { log } from '../platform/log';
import { IStatus, WORKBENCH_ID } from '../platform/status';
import { pluginCompiled } from '../plugins/catalogue';
import { notify } from '../widgets/notifications';

const MARKER_TYPE = 'mullion.plugin';
const MAX_LISTED = 10;

const severityOf = ({ severity }: Problem): number =>
  severity === 'error' ? IStatus.ERROR : IStatus.WARNING;

/** Shows what is wrong with the plugins: at the start as a message, and always as markers. */
export function reportPluginProblems(page: Document, atStart: readonly Problem[]): void {
  const markers = rootScope.get(IMarkers);
  const compiled = new Map<string, readonly Problem[]>();
  const marked = new Set<string>();
  const mark = (): void => {
    const all = [...atStart, ...[...compiled.values()].flat()].filter(({ file }) =>
      Paths.isAbsolute(file),
    );
    for (const { file } of all) marked.add(file);
    for (const file of marked) {
      const asMarker = (problem: Problem) => {
        const { line, column, field, message } = problem;
        return {
          line,
          column,
          severity: severityOf(problem),
          message: field ? `${field}: ${message}` : message,
        };
      };
      markers.setMarkers(
        MARKER_TYPE,
        file,
        all.filter((problem) => problem.file === file).map(asMarker),
      );
    }
  };
  mark();
  pluginCompiled.add((plugin, problems) => {
    compiled.set(plugin.id, problems);
    mark();
  });

  if (atStart.length === 0) return;
  for (const problem of atStart)
    log({
      severity: severityOf(problem),
      pluginId: problem.pluginId ?? WORKBENCH_ID,
      message: formatProblem(problem),
    });
  const lines = atStart.slice(0, MAX_LISTED).map(formatProblem);
  if (atStart.length > MAX_LISTED)
    lines.push(`The Problems view lists ${atStart.length - MAX_LISTED} more.`);
  const skipped = atStart.some(({ severity }) => severity === 'error');
  notify(
    page,
    skipped ? 'error' : 'warning',
    skipped ? 'Not all plugins could be loaded.' : 'A plugin’s manifest needs a look.',
    lines.join('\n'),
  );
}
