// What one process of the app passes to another in its environment.

/** A JSON list of the words that start the app, for the flags that run as plain Node and start it in turn. */
export const APP_VARIABLE = 'MULLION_APP_COMMAND';
/** The SocketAddress of the MCP server, as JSON, for a process that it starts. */
export const CALLER_VARIABLE = 'MULLION_CALLER';
/** With these, Chromium needs no display, and does not report that it finds no desktop. */
export const HEADLESS_FLAGS = [
  ...(process.platform === 'linux' ? ['--ozone-platform=headless'] : []),
  '--disable-gpu',
  '--log-level=3',
];

/**
 * The exit code with which plain Node says that the command line is one for Electron.
 * build/hand-over.pl and build/launcher.sh repeat it.
 */
export const NEEDS_ELECTRON = 75;
