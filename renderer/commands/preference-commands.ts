import type { StartupData } from '../../shared/ipc/app';
import { AUTO_SAVE, THEME } from '../../shared/preferences/preference-ids';
import type { IPreferenceStore, PreferenceManager } from '../contracts/registries';
import type { MainProcess } from '../platform/main-process';
import type { Catalogue } from '../plugins/catalogue';
import type { PageKeeper } from '../workbench/page-keeper';
import type { Behaviour } from './command';

export interface PreferenceCommandNeeds {
  preferences: IPreferenceStore;
  declarations: PreferenceManager;
  catalogue: Catalogue;
  pages: PageKeeper;
  main: MainProcess;
  startup: StartupData;
}

export function preferenceCommands({
  preferences,
  declarations,
  catalogue,
  pages,
  main,
  startup,
}: PreferenceCommandNeeds) {
  const choosing = (id: string): Behaviour => ({
    choices: () =>
      (declarations.find(id)?.choices ?? []).map(({ value, label }) => ({
        argument: value,
        label,
        checked: value === preferences.getString(id),
      })),
    run: (_situation, value = '') => preferences.setValue(id, value),
  });
  return {
    'mullion.theme': choosing(THEME),
    'mullion.autoSave': choosing(AUTO_SAVE),
    'mullion.preferencesFile': {
      async run({ window }) {
        await main.call('ensurePreferencesFile');
        await (
          await pages.activeIn(window)
        ).front.openEditor(startup.preferencesFile, catalogue.editorFor('text'));
      },
    },
  } satisfies Record<string, Behaviour>;
}
