/**
 * The display on which a test worker's apps show. On Linux it is an X server of the worker's own,
 * if Xvfb is installed.
 */
export interface Display {
    /** The environment variables that make a process show on this display. */
    env: NodeJS.ProcessEnv;
    /** Ends the X server, if one was started. The fixture calls it when the worker ends. */
    stop(): void;
}
/** On Linux, an X server of its own, which leaves the desktop alone. With a window manager, focus and frames are real. */
export declare function startDisplay(): Promise<Display>;
