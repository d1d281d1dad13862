import type { StartupData } from '../../shared/ipc/app';
import { AUTO_SAVE, KEY_MAP, THEME } from '../../shared/preferences/preference-ids';
import type { IPreferenceStore, PreferenceManager } from '../contracts/registries';
import type { MainProcess } from '../platform/main-process';
import type { Catalogue } from '../plugins/catalogue';
import type { PageLifecycle } from '../workbench/page-lifecycle';
import type { CommandHandler } from './command';

export interface PreferenceCommandServices {
  preferences: IPreferenceStore;
  declarations: PreferenceManager;
  catalogue: Catalogue;
  pages: PageLifecycle;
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
}: PreferenceCommandServices) {
  const choosing = (id: string): CommandHandler => ({
    choices: () =>
      (declarations.find(id)?.choices ?? []).map(({ value, label }) => ({
        argument: value,
        label,
        checked: value === preferences.getString(id),
      })),
    run: (_context, value = '') => preferences.setValue(id, value),
  });
  return {
    'mullion.theme': choosing(THEME),
    'mullion.keyMap': choosing(KEY_MAP),
    'mullion.autoSave': choosing(AUTO_SAVE),
    'mullion.preferencesFile': {
      async run({ window }) {
        await main.call('ensurePreferencesFile');
        await (
          await pages.activeIn(window)
        ).facade.openEditor(startup.preferencesFile, catalogue.editorFor('text'));
      },
    },
  } satisfies Record<string, CommandHandler>;
}
