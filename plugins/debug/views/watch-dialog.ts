import { IInputDialogs, injectable, t } from 'mullion';
import { PageDebugger } from '../page-debugger';

/** Asks for an expression, and adds it to the watches. */
@injectable()
export class WatchDialog {
  constructor(
    private readonly pageDebugger: PageDebugger,
    private readonly dialogs: IInputDialogs,
  ) {}

  async open(value?: string): Promise<void> {
    const { model } = this.pageDebugger;
    const expression = await this.dialogs.open({
      title: t('Add Watch'),
      label: t('Expression'),
      value,
    });
    if (expression !== undefined) model.setWatches([...model.watches, expression]);
  }
}
