// Making, checking, packing and installing plugins. It is a file of its own, which a product without users' plugins lacks.
export { pluginCommand } from '../cli/plugin-commands';
export { createPlugin } from '../scaffolds/new-plugin';
export { Installer } from './installer';
export { registryOptions } from './npm-config';
