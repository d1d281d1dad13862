// What the user is told about each piece of work that git does.
import { t } from 'mullion';

/** The title is for the progress and for git's questions. Git's own words follow the failure. */
const TASKS = {
  stage: () => ({ title: t('Stage'), failure: t('Stage failed. Git says:') }),
  unstage: () => ({ title: t('Unstage'), failure: t('Unstage failed. Git says:') }),
  discard: () => ({ title: t('Discard'), failure: t('Discard failed. Git says:') }),
  resolve: () => ({ title: t('Resolve'), failure: t('Resolve failed. Git says:') }),
  commit: () => ({ title: t('Commit'), failure: t('Commit failed. Git says:') }),
  newBranch: () => ({ title: t('New Branch'), failure: t('New Branch failed. Git says:') }),
  switch: () => ({ title: t('Switch'), failure: t('Switch failed. Git says:') }),
  deleteBranch: () => ({
    title: t('Delete Branch'),
    failure: t('Delete Branch failed. Git says:'),
  }),
  fetch: () => ({ title: t('Fetch'), failure: t('Fetch failed. Git says:') }),
  push: () => ({ title: t('Push'), failure: t('Push failed. Git says:') }),
  addRemote: () => ({ title: t('Add Remote'), failure: t('Add Remote failed. Git says:') }),
  stash: () => ({ title: t('Stash'), failure: t('Stash failed. Git says:') }),
  dropStash: () => ({ title: t('Drop Stash'), failure: t('Drop Stash failed. Git says:') }),
  restoreStash: () => ({
    title: t('Restore Stash'),
    failure: t('Restore Stash failed. Git says:'),
  }),
  abort: () => ({ title: t('Abort'), failure: t('Abort failed. Git says:') }),
  merge: () => ({ title: t('Merge'), failure: t('Merge failed. Git says:') }),
  pull: () => ({ title: t('Pull'), failure: t('Pull failed. Git says:') }),
  applyStash: () => ({
    title: t('Applying the stash'),
    failure: t('Applying the stash failed. Git says:'),
  }),
  rebase: () => ({ title: t('Rebasing'), failure: t('Rebasing failed. Git says:') }),
  am: () => ({ title: t('Applying patches'), failure: t('Applying patches failed. Git says:') }),
  'cherry-pick': () => ({
    title: t('Cherry-picking'),
    failure: t('Cherry-picking failed. Git says:'),
  }),
  revert: () => ({ title: t('Reverting'), failure: t('Reverting failed. Git says:') }),
};

const CONFLICTS = {
  merge: (count: number) =>
    t(
      'Merge has stopped at conflicts in {count, plural, one {# file} other {# files}}. Open each to resolve them.',
      { count },
    ),
  pull: (count: number) =>
    t(
      'Pull has stopped at conflicts in {count, plural, one {# file} other {# files}}. Open each to resolve them.',
      { count },
    ),
  applyStash: (count: number) =>
    t(
      'Applying the stash has stopped at conflicts in {count, plural, one {# file} other {# files}}. Open each to resolve them.',
      { count },
    ),
  rebase: (count: number) =>
    t(
      'Rebasing has stopped at conflicts in {count, plural, one {# file} other {# files}}. Open each to resolve them.',
      { count },
    ),
  am: (count: number) =>
    t(
      'Applying patches has stopped at conflicts in {count, plural, one {# file} other {# files}}. Open each to resolve them.',
      { count },
    ),
  'cherry-pick': (count: number) =>
    t(
      'Cherry-picking has stopped at conflicts in {count, plural, one {# file} other {# files}}. Open each to resolve them.',
      { count },
    ),
  revert: (count: number) =>
    t(
      'Reverting has stopped at conflicts in {count, plural, one {# file} other {# files}}. Open each to resolve them.',
      { count },
    ),
};

export type Task = keyof typeof TASKS;

/** A task that may stop at conflicts. */
export type Integration = keyof typeof CONFLICTS;

export const wordsOf = (task: Task): { title: string; failure: string } => TASKS[task]();

/** @param count how many files have conflicts */
export const conflictsMessage = (task: Integration, count: number): string =>
  CONFLICTS[task](count);
