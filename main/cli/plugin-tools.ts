// Making, checking, packing and installing plugins. It is a file of its own, which a product without users' plugins lacks.
export { pluginCommand } from './plugin-commands';
export { createPlugin } from '../scaffolds/new-plugin';
export { Installer } from '../sharing/installer';
export { registryOptions } from '../sharing/npm-config';
