// The renderer's composition root. It makes every service, and connects those that follow each other.
import { keepEarlyKeys } from '../keys/early-keys';
import { handleKeys } from '../keys/keyboard';
import { followAppearance } from '../workbench/appearance';
import { openDroppedFiles } from '../workbench/dropped-files';
import { followTexts } from '../workbench/follow-texts';
import { offerRestartForLanguage } from '../workbench/language-change';
import { followPluginProblems } from '../workbench/plugin-problems';
import { showDeletedFiles } from '../workbench/deleted-files';
import { runStartupClasses } from '../workbench/startup-classes';
import { composeRemote } from './compose-remote';
import { drawMenuBars } from '../menus/drawn-menu-bar';
import { isLinux } from '../platform/system';
import { AutoSave } from '../workspace/auto-save';
import { composeCore, type Core, type Surroundings } from './compose-core';
import { composeCommands, type CommandServices } from './compose-commands';
import { registerServices } from './register-services';

export type Workbench = ReturnType<typeof compose>;

export function compose(surroundings: Surroundings) {
  const core: Core = composeCore(surroundings, {
    entriesFor: (...target) => services.menus.entriesFor(...target),
    keyOf: (id) => services.menus.keyOf(id),
  });
  const services: Core & CommandServices = { ...core, ...composeCommands(core) };
  const remote = composeRemote(services);
  connect(services);
  registerServices(services);
  return { ...services, ...remote };
}

function connect({
  view,
  main,
  log,
  startup,
  firstPaint,
  hostWindows,
  runtime,
  catalogue,
  trust,
  files,
  perspectives,
  context,
  markers,
  warn,
  texts,
  mover,
  participants,
  windows,
  closer,
  recentFolders,
  pages,
  fileOpener,
  preferences,
  runningCommands,
  submenus,
  handlers,
  commands,
  keys,
  menuModels,
  menus,
}: Core & CommandServices): void {
  hostWindows.opened.add((host) => {
    if (host.view !== view) log.follow(host.view);
    keepEarlyKeys(host, commands, keys, runningCommands);
    handleKeys(host, commands, keys, handlers);
    openDroppedFiles(host, windows, fileOpener, main);
  });
  // No timer runs in a window that hangs.
  runtime.entering.add(() => texts.flushCopies());
  for (const source of [preferences, perspectives, recentFolders, keys])
    source.onDidChange(() => menus.updateSoon());
  for (const { changed } of [trust, context, submenus]) changed.add(() => menus.updateSoon());
  if (isLinux) drawMenuBars(windows, menuModels, commands);
  new AutoSave(texts, participants, preferences, hostWindows, warn).start();
  followAppearance(view, preferences, hostWindows, catalogue);
  offerRestartForLanguage(preferences, hostWindows, closer);
  runStartupClasses(windows, firstPaint, { catalogue, files });
  followTexts(texts, mover, windows, pages, catalogue);
  showDeletedFiles(texts, windows, markers);
  followPluginProblems(startup, catalogue, runtime, markers, log, hostWindows);
}
