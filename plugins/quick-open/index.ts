import { injectable, t } from 'mullion';
import { COMMAND_PREFIX, Picker, SYMBOL_PREFIX } from './picker';

export { PickerMemory } from './memory';

@injectable()
export class QuickOpen {
  constructor(private readonly picker: Picker) {}

  run(): Promise<void> {
    return this.picker.show(t('Quick Open'), '');
  }
}

@injectable()
export class CommandPalette {
  constructor(private readonly picker: Picker) {}

  run(): Promise<void> {
    return this.picker.show(t('Command Palette'), COMMAND_PREFIX);
  }
}

@injectable()
export class GoToSymbol {
  constructor(private readonly picker: Picker) {}

  run(): Promise<void> {
    return this.picker.show(t('Go to Symbol'), SYMBOL_PREFIX);
  }
}
