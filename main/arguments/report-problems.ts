import { formatProblem, hasError, type Problem } from '../../shared/manifests/manifest';
import { printError } from './output';

/** Prints what is wrong, and says whether the work can go on. */
export function reportProblems(problems: readonly Problem[]): boolean {
  for (const problem of problems) printError(formatProblem(problem));
  return !hasError(problems);
}
