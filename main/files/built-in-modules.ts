import { createRequire } from 'node:module';

interface BuiltInModules {
  'node:child_process': typeof import('node:child_process');
  'node:crypto': typeof import('node:crypto');
  'node:worker_threads': typeof import('node:worker_threads');
}

/** Loads one of Node's modules when it is first needed. Each takes milliseconds, which the first window does not wait for. */
export const loadBuiltIn = <Name extends keyof BuiltInModules>(name: Name): BuiltInModules[Name] =>
  createRequire(process.execPath)(name) as BuiltInModules[Name];
