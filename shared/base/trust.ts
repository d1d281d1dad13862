import { Paths } from './paths';

/** Whether the folder is one of the trusted ones, or lies under one. Links are not followed. */
export const isTrustedFolder = (trusted: readonly string[], folder: string): boolean =>
  typeof folder === 'string' && trusted.some((each) => Paths.contains(each, folder));
