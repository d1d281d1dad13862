import { App } from './app';

/**
 * Starts the app as a desktop's icon would: with next to no variables, for a user whose home has this profile.
 * @param env further variables of the desktop's
 */
export function startFromDesktop({ scratch, display }, profile, args = [], env = {}) {
  return App.start(scratch.path('user-data'), args, {
    DISPLAY: display.env.DISPLAY,
    HOME: scratch.folder('home', { '.profile': profile }),
    SHELL: '/bin/sh',
    PATH: '/usr/bin:/bin',
    ...env,
  });
}
