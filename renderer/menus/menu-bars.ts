import { Emitter } from '../../shared/base/listeners';
import { MenuBarModel } from '../../shared/menus/menu-bar-model';
import { initialMenuState, type MenuState } from '../../shared/menus/menu-model';
import type { Situation } from '../commands/command';
import type { Commands } from '../commands/commands';
import type { KeyBindings } from '../keys/key-bindings';
import type { HostWindow } from '../native-windows/host-window';
import type { FirstPaint } from '../platform/first-paint';
import type { MainProcess } from '../platform/main-process';
import type { Catalogue } from '../plugins/catalogue';
import type { WindowList } from '../workbench/window-list';

/** Nobody sees a menu before they open it, so it is brought up to date after the frame. */
const DELAY_MS = 30;
/** With more, building the native menus would hold up the first paint. */
const MANY_PLUGINS = 50;

/** Gives the model of each window's menu bar, and keeps the native bar in step with the focused window. */
export class MenuBars {
  /** The focused window's state, or the plugins, have changed. */
  readonly changed = new Emitter();
  private readonly mayBeBuilt: Promise<void>;
  private latest = initialMenuState();
  private sent = '';
  private timer: number | undefined;

  constructor(
    private readonly commands: Commands,
    private readonly keys: KeyBindings,
    private readonly windows: WindowList,
    private readonly catalogue: Catalogue,
    firstPaint: FirstPaint,
    private readonly main: MainProcess,
  ) {
    this.mayBeBuilt =
      catalogue.allPlugins().length > MANY_PLUGINS ? firstPaint.drawn : Promise.resolve();
    catalogue.changed.add(() => this.changed.fire());
  }

  /** In the state that was worked out last, which is enough for the titles. */
  latestModel(): MenuBarModel {
    return this.modelOf(this.latest);
  }

  /** As the menus are in this window now. */
  modelIn(host: HostWindow): MenuBarModel {
    const situation = this.commands.situationIn(host);
    return this.modelOf(situation ? this.stateIn(situation) : this.latest);
  }

  updateSoon(): void {
    this.timer ??= window.setTimeout(
      () => void this.mayBeBuilt.then(() => this.update()),
      DELAY_MS,
    );
  }

  private modelOf(state: MenuState): MenuBarModel {
    const manifests = this.catalogue.allPlugins().map(({ manifest }) => manifest);
    return new MenuBarModel(this.commands.rules.product, manifests, state);
  }

  private update(): void {
    this.timer = undefined;
    const situation = this.windows.hasEnded ? undefined : this.commands.situationIn();
    const state = situation && this.stateIn(situation);
    if (!state || JSON.stringify(state) === this.sent) return;
    this.latest = state;
    this.sent = JSON.stringify(state);
    this.main.send('updateMenu', state);
    this.changed.fire();
  }

  private stateIn(situation: Situation): MenuState {
    const actionSets = [...(situation.page?.perspectives.current.actionSets ?? [])];
    const state = { ...initialMenuState(), actionSets };
    for (const command of this.commands.all) {
      const key = this.keys.keyOf(command);
      if (key) state.keys[command.id] = key;
      // The model lists the views from the manifests.
      if (command.choices && command.id !== 'mullion.showView')
        state.choices[command.id] = command.choices(situation);
      if (command.isEnabled?.(situation) === false) state.disabled.push(command.id);
    }
    return state;
  }
}
