import { expect, type PlaywrightTestArgs, type PlaywrightTestOptions, type PlaywrightWorkerArgs, type PlaywrightWorkerOptions, type TestType } from '@playwright/test';
import { App, type InWindow, type Launch, type MenuEntry } from './app';
import { type Display } from './display';
import { Scratch } from './scratch';
import { type Target } from './target';
export { App, expect, Scratch, type Display, type InWindow, type Launch, type MenuEntry, type Target, };
export interface Fixtures {
    /** For `test.use`. Without it, the product or plugin that the test's file lies in. */
    target: Target | undefined;
    scratch: Scratch;
    /** Starts the target with these arguments. Each start within a test has the same user data. */
    start(...args: (string | readonly string[])[]): Promise<App>;
    /** The target, started on the empty folder `scratch.path('folder')`. */
    app: App;
    /** Add the errors that the test expects in the log. Any other fails it. */
    expectedErrors: RegExp[];
}
export declare const test: TestType<PlaywrightTestArgs & PlaywrightTestOptions & Fixtures, PlaywrightWorkerArgs & PlaywrightWorkerOptions & {
    display: Display;
}>;
