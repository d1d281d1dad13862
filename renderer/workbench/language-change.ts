import { DisposableStore } from '../../shared/base/disposable';
import { t } from '../../shared/l10n/translate';
import { LOCALE } from '../../shared/preferences/preference-ids';
import type { IPreferenceStore } from '../contracts/preferences';
import type { HostWindows } from '../native-windows/host-windows';
import { notify } from '../widgets/notifications';
import type { WindowCloser } from './window-closer';

/** A run keeps its language, since plugins may have put their texts anywhere. */
export function offerRestartForLanguage(
  preferences: IPreferenceStore,
  hostWindows: HostWindows,
  closer: Pick<WindowCloser, 'restartKeepingTexts'>,
): void {
  const atStart = preferences.getChangedValues()[LOCALE];
  const offer = new DisposableStore();
  preferences.onDidChange((id) => {
    if (id !== LOCALE) return;
    offer.clear();
    if (preferences.getChangedValues()[LOCALE] === atStart) return;
    const run = () => closer.restartKeepingTexts(() => Promise.resolve());
    offer.add(
      notify(
        hostWindows.activeDocument(),
        'info',
        t('The language changes with the next start.'),
        undefined,
        [{ id: 'restart', label: t('Restart Now'), run }],
      ),
    );
  });
}
