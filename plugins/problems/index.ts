import './problems.css';

export { ManifestFixes } from './manifest-fixes';
export { ProblemDecorator } from './problem-decorator';
export { ProblemsView } from './problems-view';
