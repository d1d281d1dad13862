import { IContainer, injectable } from 'mullion';
import { COMMAND_PREFIX, showPicker, SYMBOL_PREFIX } from './picker';

export { PickerMemory } from './memory';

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

@injectable()
export class GoToSymbol {
  constructor(private readonly container: IContainer) {}

  run(): Promise<void> {
    return showPicker('Go to Symbol', SYMBOL_PREFIX, this.container);
  }
}
