// The module `mullion/backend`: what a backend needs to run other programs and talk to them.
// What is exported here stays in every later release.

export { batchFileArguments } from './batch-files';
export { readMessages, writeMessage, type MessageListener } from './messages';
export { startProgram, whenEnded, type ProgramEnd, type ProgramOptions } from './programs';
export { readRecords } from './records';
