/** A folder of one test's own. */
export declare class Scratch {
    readonly root: string;
    constructor(root: string);
    path(...names: string[]): string;
    /** Writes the files into a folder, and gives its path. A value that is not text or bytes becomes JSON. */
    folder(name: string, files?: Record<string, unknown>): string;
    /** Undefined if there is no such file. */
    read(...names: string[]): string | undefined;
}
