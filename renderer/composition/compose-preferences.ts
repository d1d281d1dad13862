import type { StartupData } from '../../shared/ipc/app';
import { PreferenceSet } from '../../shared/preferences/preference-set';
import { ownedView } from '../components/owned-view';
import type { Consumer } from '../components/type-registry';
import type { IPerspectiveDescriptor } from '../contracts/registries';
import type { HostWindows } from '../native-windows/host-windows';
import { pageOf } from '../parts/consumer-location';
import type { FirstPaint } from '../platform/first-paint';
import type { MainProcess } from '../platform/main-process';
import type { Catalogue } from '../plugins/catalogue';
import { FolderPreferences } from '../registries/folder-preferences';
import type { FolderTrust } from '../registries/folder-trust';
import { Declarations } from '../registries/preference-declarations';
import { PreferenceLevels } from '../registries/preference-levels';
import { PreferenceWarnings } from '../registries/preference-warnings';
import { PreferenceStore } from '../registries/preferences';
import { notify } from '../widgets/notifications';
import type { Files } from '../files/files';

interface Needs {
  startup: StartupData;
  main: MainProcess;
  catalogue: Catalogue;
  trust: FolderTrust;
  files: Files;
  firstPaint: FirstPaint;
  hostWindows: HostWindows;
}

/** Makes the services of the preferences, and has them follow the files. */
export function composePreferences(
  { startup, main, catalogue, trust, files, firstPaint, hostWindows }: Needs,
  perspectives: () => readonly IPerspectiveDescriptor[],
) {
  const declarations = new Declarations(catalogue, startup.product, perspectives);
  const user = new PreferenceSet({
    values: startup.preferences,
    languages: startup.languagePreferences,
  });
  const folderPreferences = new FolderPreferences(startup.folderPreferences ?? {}, main, files);
  const levels = new PreferenceLevels(user, folderPreferences, declarations, trust);

  const warnings = new PreferenceWarnings(levels, startup.preferencesFile, (message, detail) =>
    notify(hostWindows.activeDocument(), 'warning', message, detail),
  );
  main.on('preferencesEdited', (changes) => {
    levels.adopt(changes);
    warnings.checkEdits(changes);
  });
  void firstPaint.drawn.then(() => {
    warnings.check();
    catalogue.changed.add(() => warnings.check());
    levels.folderChanged.add(() => warnings.check());
    levels.changed.add((id) => declarations.passwordOwner(id) !== undefined && warnings.check());
  });

  return {
    declarations,
    folderPreferences,
    preferences: new PreferenceStore(levels, main),
    preferencesFor: (consumer: Consumer): PreferenceStore =>
      ownedView(new PreferenceStore(levels, main, pageOf(consumer)), consumer.owned),
  };
}
