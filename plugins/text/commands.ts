// The commands that change preferences, which every text editor follows.
import { injectable, IPreferenceStore, IWorkbenchPage, type PreferenceScope } from 'mullion';
import { activeSession } from './open-views';
import { FONT_SIZE, WHITESPACE, WRAP } from './preferences';
import { clamp } from './positions';
import manifest from './plugin.json';

const { minimum = 1, maximum = Infinity } =
  manifest.preferences.find(({ id }) => id === FONT_SIZE) ?? {};

/** Changes a preference at the level that holds for the active editor, so that the change shows there. */
@injectable()
class ActivePreferences {
  constructor(
    private readonly store: IPreferenceStore,
    private readonly page: IWorkbenchPage,
  ) {}

  toggle(id: string): Promise<void> {
    return this.store.setValue(id, !this.store.getBoolean(id, this.scope()), this.targetOf(id));
  }

  stepFontSize(step: number): Promise<void> {
    const size = clamp(this.store.getNumber(FONT_SIZE, this.scope()) + step, minimum, maximum);
    return this.store.setValue(FONT_SIZE, size, this.targetOf(FONT_SIZE));
  }

  reset(id: string): Promise<void> {
    return this.store.setToDefault(id, this.targetOf(id));
  }

  private scope(): PreferenceScope {
    return activeSession(this.page)?.scope ?? {};
  }

  private targetOf(id: string): PreferenceScope | undefined {
    return this.store.inspect(id, this.scope()).effective?.target;
  }
}

@injectable()
export class ToggleWrap {
  constructor(private readonly preferences: ActivePreferences) {}

  run(): Promise<void> {
    return this.preferences.toggle(WRAP);
  }
}

@injectable()
export class ToggleWhitespace {
  constructor(private readonly preferences: ActivePreferences) {}

  run(): Promise<void> {
    return this.preferences.toggle(WHITESPACE);
  }
}

@injectable()
export class IncreaseFontSize {
  constructor(private readonly preferences: ActivePreferences) {}

  run(): Promise<void> {
    return this.preferences.stepFontSize(1);
  }
}

@injectable()
export class DecreaseFontSize {
  constructor(private readonly preferences: ActivePreferences) {}

  run(): Promise<void> {
    return this.preferences.stepFontSize(-1);
  }
}

@injectable()
export class ResetFontSize {
  constructor(private readonly preferences: ActivePreferences) {}

  run(): Promise<void> {
    return this.preferences.reset(FONT_SIZE);
  }
}
