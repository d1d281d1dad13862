// The entry of a file of its own, which the app loads after its first paint, or for a run without a window.
export { openAppSocket } from './app-socket';
export { answerCaller } from './answer-caller';
export { runCommand } from './run-command';
export { readLink } from './links';
