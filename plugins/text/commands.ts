import { toggleComment } from '@codemirror/commands';
import { injectable, INotifications, IPreferenceStore, IStatus, IWorkbenchPage } from 'mullion';
import { FONT_SIZE, WRAP } from './editing';
import { viewInHand } from './open-views';
import { within } from './places';
import manifest from './plugin.json';

const { minimum = 1, maximum = Infinity } =
  manifest.preferences.find(({ id }) => id === FONT_SIZE) ?? {};

@injectable()
export class ToggleComment {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly notifications: INotifications,
  ) {}

  run(): void {
    const view = viewInHand(this.page);
    if (!view) return void this.notifications.show(IStatus.INFO, 'Go to a text to comment it.');
    view.focus();
    const { state } = view;
    if (state.languageDataAt('commentTokens', state.selection.main.head).length > 0)
      toggleComment(view);
    else this.notifications.show(IStatus.INFO, 'The language of this text has no comments.');
  }
}

// These change preferences, which every text editor follows.

@injectable()
export class ToggleWrap {
  constructor(private readonly preferences: IPreferenceStore) {}

  run(): Promise<void> {
    return this.preferences.setValue(WRAP, !this.preferences.getBoolean(WRAP));
  }
}

function stepFontSize(preferences: IPreferenceStore, step: number): Promise<void> {
  const size = within(preferences.getNumber(FONT_SIZE) + step, minimum, maximum);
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
