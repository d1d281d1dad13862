import type { StartupData } from '../../shared/ipc';
import { factoryOf, type Token } from '../components/container';
import { IMarkerHelpRegistry } from '../contracts/markers';
import {
  IDecoratorManager,
  IEditorRegistry,
  IPerspectiveRegistry,
  IPreferenceStore,
  ISharedImages,
  IWorkingSetManager,
  PreferenceManager,
} from '../contracts/registries';
import { builtIn } from '../parts/built-in-types';
import { DecoratorManager } from './decorator-manager';
import { EditorRegistry } from './editor-registry';
import { MarkerHelpRegistry } from './marker-help-registry';
import { PerspectiveRegistry } from './perspective-registry';
import { Declarations, PreferenceStore } from './preferences';
import { SharedImages } from './shared-images';
import { WorkingSetManager } from './working-set-manager';
import { ILog } from '../contracts/feedback';
import { logEntries, logChanged } from '../platform/log';
import { IPluginRegistry } from '../contracts/plugins';
import { PluginRegistry } from './plugin-registry';

export type Registries = ReturnType<typeof createRegistries>;

/** Makes the registries from what is stored, and registers each as a singleton type. */
export function createRegistries({ preferences: values, stored, logFile }: StartupData) {
  const singleton = <T, Made extends T>(token: Token<T>, value: Made): Made => {
    builtIn(
      token,
      factoryOf(() => value),
      { singleton: true },
    );
    return value;
  };
  const choices = (): { value: string; label: string }[] =>
    perspectives.getPerspectives().map((each) => ({ value: each.getId(), label: each.getLabel() }));
  const declarations = singleton(PreferenceManager, new Declarations(choices));
  const preferences = singleton(IPreferenceStore, new PreferenceStore(values, declarations));
  const perspectives = singleton(
    IPerspectiveRegistry,
    new PerspectiveRegistry(stored.perspectives.perspectives, preferences),
  );
  singleton(ILog, {
    getEntries: () => [...logEntries],
    getFile: () => logFile,
    clear() {
      logEntries.length = 0;
      logChanged.fire();
    },
    onDidChange: (listener: () => void) => logChanged.add(listener),
  });
  return {
    plugins: singleton(IPluginRegistry, new PluginRegistry(preferences)),
    declarations,
    preferences,
    perspectives,
    editors: singleton(IEditorRegistry, new EditorRegistry(stored['editor-choices'].choices)),
    decorators: singleton(IDecoratorManager, new DecoratorManager(preferences)),
    markerHelp: singleton(IMarkerHelpRegistry, new MarkerHelpRegistry()),
    workingSets: singleton(
      IWorkingSetManager,
      new WorkingSetManager(stored['working-sets'].workingSets),
    ),
    images: singleton(ISharedImages, new SharedImages()),
  };
}
