/** What is under test. Paths count from the folder of Playwright's configuration. */
export interface Target {
    /** Plugin folders, or folders of them. */
    plugins?: readonly string[];
    /** A product's folder, to run from source. */
    product?: string;
    /** A packaged product's. */
    executable?: string;
}
/** The product or plugin that the folder lies in. */
export declare function targetAround(folder: string): Target;
/** The first time, this fetches Electron. */
export declare function commandFor({ plugins, product, executable }: Target, base: string): string[];
