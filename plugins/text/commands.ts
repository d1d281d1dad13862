// The commands that change preferences, which every text editor follows.
import { injectable, IPreferenceStore } from 'mullion';
import { FONT_SIZE, WHITESPACE, WRAP } from './preferences';
import { clamp } from './positions';
import manifest from './plugin.json';

const { minimum = 1, maximum = Infinity } =
  manifest.preferences.find(({ id }) => id === FONT_SIZE) ?? {};

@injectable()
export class ToggleWrap {
  constructor(private readonly preferences: IPreferenceStore) {}

  run(): Promise<void> {
    return this.preferences.setValue(WRAP, !this.preferences.getBoolean(WRAP));
  }
}

@injectable()
export class ToggleWhitespace {
  constructor(private readonly preferences: IPreferenceStore) {}

  run(): Promise<void> {
    return this.preferences.setValue(WHITESPACE, !this.preferences.getBoolean(WHITESPACE));
  }
}

function stepFontSize(preferences: IPreferenceStore, step: number): Promise<void> {
  const size = clamp(preferences.getNumber(FONT_SIZE) + step, minimum, maximum);
  return preferences.setValue(FONT_SIZE, size);
}

@injectable()
export class IncreaseFontSize {
  constructor(private readonly preferences: IPreferenceStore) {}

  run(): Promise<void> {
    return stepFontSize(this.preferences, 1);
  }
}

@injectable()
export class DecreaseFontSize {
  constructor(private readonly preferences: IPreferenceStore) {}

  run(): Promise<void> {
    return stepFontSize(this.preferences, -1);
  }
}

@injectable()
export class ResetFontSize {
  constructor(private readonly preferences: IPreferenceStore) {}

  run(): Promise<void> {
    return this.preferences.setToDefault(FONT_SIZE);
  }
}
