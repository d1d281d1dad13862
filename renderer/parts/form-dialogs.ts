import { Composite } from '../components/composite';
import { ContainerContext } from '../components/container';
import { Bundle, Lifetime } from '../components/site-basics';
import {
  IWizardPageSite,
  type FormDialogOptions,
  type IFormDialogs,
} from '../contracts/form-dialogs';
import { IFocusable } from '../contracts/part-interfaces';
import { askWithForm } from '../forms/form-dialog';
import type { PartOpener } from '../forms/part-page';
import { HostWindows } from '../native-windows/host-windows';
import { abortedByAny } from '../platform/signals';
import { Site } from './site';

export class FormDialogs implements IFormDialogs {
  static readonly inject = [Composite, Bundle, Lifetime, HostWindows];

  constructor(
    private readonly control: Composite,
    private readonly bundle: Bundle,
    private readonly lifetime: Lifetime,
    private readonly windows: HostWindows,
  ) {}

  async open<T>(options: FormDialogOptions<T>): Promise<T | undefined> {
    const openPart: PartOpener = (parent, partClass, pageSite) => {
      const context = new ContainerContext().set(IWizardPageSite, pageSite);
      const site = new Site(parent, context, this.bundle, partClass);
      return () => site.getAdapter(IFocusable)?.setFocus();
    };
    const closing = abortedByAny([this.lifetime.signal, options.signal]);
    try {
      if (closing.signal.aborted) return undefined;
      const parent = this.windows.placeFor(this.control);
      return await askWithForm(parent, { ...options, signal: closing.signal }, openPart);
    } finally {
      closing.dispose();
    }
  }
}
