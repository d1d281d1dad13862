// jsdom, with what the renderer takes from a browser and jsdom lacks. Nothing here lays out or draws.
import { TestEnvironment } from 'jest-environment-jsdom';

export default class extends TestEnvironment {
  async setup() {
    await super.setup();
    const view = this.global;
    Object.assign(view, { TextDecoder, TextEncoder, structuredClone });
    view.reportError = (error) => view.dispatchEvent(new view.ErrorEvent('error', { error }));
    view.HTMLDialogElement.prototype.showModal = function () {
      this.open = true;
    };
    view.HTMLDialogElement.prototype.close = function () {
      this.open = false;
    };
    view.HTMLElement.prototype.scrollIntoView = () => undefined;
    view.HTMLElement.prototype.showPopover = () => undefined;
  }
}
