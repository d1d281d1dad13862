/** A checked product that decides nothing. */
export const productOf = (own = {}) => ({
  id: 'dev.mullion.app',
  name: 'Mullion',
  version: '1.0.0',
  executable: 'mullion',
  preferences: {},
  hiddenCommands: [],
  lockLayout: false,
  userPlugins: true,
  agents: true,
  subcommands: {},
  ...own,
});
