/**
 * The plugins or the product that a test starts. Relative paths count from the folder of
 * Playwright's configuration file.
 */
export interface Target {
    /** The plugins to load. Each path is a plugin's folder, or a folder of plugins. */
    plugins?: readonly string[];
    /** The folder of a product to run from its source. */
    product?: string;
    /** The executable of a packaged product. */
    executable?: string;
}
/** The product or plugin that the folder lies in. */
export declare function targetAround(folder: string): Target;
/** The first time, this fetches Electron. */
export declare function commandFor({ plugins, product, executable }: Target, base: string): string[];
