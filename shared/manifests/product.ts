// The checked content of a product.json, as the running app needs it. docs/products.md says what each key means.
import type { JsonValue } from '../base/json-value';

export interface Product {
  id: string;
  name: string;
  version: string;
  description?: string;
  author?: string;
  homepage?: string;
  licence?: string;
  executable: string;
  userDataFolder: string;
  welcome?: string;
  /** The other defaults, that of the first perspective included. */
  preferences: Record<string, JsonValue>;
  hiddenCommands: string[];
  lockLayout: boolean;
  userPlugins: boolean;
  agents: boolean;
  /** The id of a command for each word that may follow the executable's name. */
  subcommands: Record<string, string>;
  /** The scheme of the links that run its commands. */
  urlScheme?: string;
  /** The folder of its feed, with a slash at the end, and the keys that may have signed it. */
  updates?: { url: string; publicKeys: string[] };
  /** The tags of the languages that it ships, unless it ships all. */
  locales?: string[];
  /** The ids of the plugins that come compiled, in order. */
  bundled: string[];
  /** The folders of its own plugins, while it runs from source. */
  sources: string[];
  /** The plugins whose views a first start shows, and the one whose welcome page it shows. */
  firstViews: string[];
  firstWelcome?: string;
  /** The plugin whose editor has the role `text`. */
  textPlugin?: string;
}

const MULLION_ID = 'dev.mullion.app';

export const isMullion = ({ id }: Pick<Product, 'id'>): boolean => id === MULLION_ID;

export const ICON_PATH = '/icon.png';
