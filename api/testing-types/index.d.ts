import { expect, type PlaywrightTestArgs, type PlaywrightTestOptions, type PlaywrightWorkerArgs, type PlaywrightWorkerOptions, type TestType } from '@playwright/test';
import { App, type InWindow, type Launch, type MenuEntry } from './app';
import { type Display } from './display';
import { Scratch } from './scratch';
import { type Target } from './target';
export { App, expect, Scratch, type Display, type InWindow, type Launch, type MenuEntry, type Target, };
/** The fixtures that {@link test} adds to Playwright's own. */
export interface Fixtures {
    /**
     * The plugins or the product to test, set with `test.use`. By default, it is the product or the
     * plugin in whose folder the test file lies.
     */
    target: Target | undefined;
    /** A temporary folder for this test, which is deleted afterwards. */
    scratch: Scratch;
    /**
     * Starts the target with these command-line arguments. All starts within a test share one user
     * data folder, and every app is ended after the test.
     */
    start(...args: (string | readonly string[])[]): Promise<App>;
    /** The target, already started on the empty folder `scratch.path('folder')`. */
    app: App;
    /**
     * Patterns for the errors that the test expects in the app's log. Push yours onto this array,
     * because any other logged error fails the test.
     */
    expectedErrors: RegExp[];
}
/**
 * Playwright's `test` function, extended with {@link Fixtures} that start the real app.
 * @example
 * ```ts
 * test('the clock shows the time', async ({ app }) => {
 *   await expect(await app.showView('acme.clock.view')).toHaveText(/\d:\d\d/);
 * });
 * ```
 */
export declare const test: TestType<PlaywrightTestArgs & PlaywrightTestOptions & Fixtures, PlaywrightWorkerArgs & PlaywrightWorkerOptions & {
    display: Display;
}>;
