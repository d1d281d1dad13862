import './problems.css';

export { ManifestFixes } from './manifest-fixes';
export { ProblemBadge } from './problem-badge';
export { ProblemDecorator } from './problem-decorator';
export { ProblemsView } from './problems-view';
export { NextProblem, PreviousProblem } from './problem-steps';
