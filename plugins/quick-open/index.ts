import { injectable } from 'mullion';
import { COMMAND_PREFIX, Picker, SYMBOL_PREFIX } from './picker';

export { PickerMemory } from './memory';

@injectable()
export class QuickOpen {
  constructor(private readonly picker: Picker) {}

  run(): Promise<void> {
    return this.picker.show('Quick Open', '');
  }
}

@injectable()
export class CommandPalette {
  constructor(private readonly picker: Picker) {}

  run(): Promise<void> {
    return this.picker.show('Command Palette', COMMAND_PREFIX);
  }
}

@injectable()
export class GoToSymbol {
  constructor(private readonly picker: Picker) {}

  run(): Promise<void> {
    return this.picker.show('Go to Symbol', SYMBOL_PREFIX);
  }
}
