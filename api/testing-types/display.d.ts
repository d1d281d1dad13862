export interface Display {
    /** For the processes that are to show on it. */
    env: NodeJS.ProcessEnv;
    stop(): void;
}
/** On Linux, an X server of its own, which leaves the desktop alone. With a window manager, focus and frames are real. */
export declare function startDisplay(): Promise<Display>;
