/** A temporary folder that belongs to one test. */
export declare class Scratch {
    readonly root: string;
    constructor(root: string);
    /**
     * Returns the absolute path of a file or folder within the scratch folder. It creates nothing.
     */
    path(...names: string[]): string;
    /**
     * Creates a folder with these files in it, and returns its absolute path.
     * @param files the content of each file, by its relative path. A value that is neither a string
     *   nor a `Uint8Array` is written as JSON.
     */
    folder(name: string, files?: Record<string, unknown>): string;
    /** Returns the text of a file in the scratch folder, or `undefined` if there is no such file. */
    read(...names: string[]): string | undefined;
}
