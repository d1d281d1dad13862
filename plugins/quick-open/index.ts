import { IContainer, injectable } from 'mullion';
import { COMMAND_PREFIX, showPicker } from './picker';

@injectable()
export class QuickOpen {
  constructor(private readonly container: IContainer) {}

  run(): Promise<void> {
    return showPicker('Quick Open', '', this.container);
  }
}

@injectable()
export class CommandPalette {
  constructor(private readonly container: IContainer) {}

  run(): Promise<void> {
    return showPicker('Command Palette', COMMAND_PREFIX, this.container);
  }
}
