import { Emitter } from '../../shared/base/listeners';
import { MenuModel } from '../../shared/menus/menu-model';
import { initialMenuState, type MenuState } from '../../shared/menus/menu-items';
import type { Command, CommandContext } from '../commands/command';
import type { Commands } from '../commands/commands';
import type { ISelection } from '../contracts/site-interfaces';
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

/** Builds the menu model of each window, and keeps the native menu bar in step with the focused window. */
export class MenuModels {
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

  /** The model in the state that was worked out last, which is recent enough for the bar's titles. */
  latestModel(): MenuModel {
    return this.modelOf(this.latest);
  }

  /** The model as it is in this window now, with its keys as the user would write them. Undefined while no window is open. */
  modelIn(host: HostWindow | undefined, selection?: ISelection): MenuModel | undefined {
    const place = this.commands.contextIn(host);
    if (!place) return undefined;
    const context = { ...place, selection };
    return this.modelOf(this.stateIn(context, (command) => this.keys.labelOf(command)));
  }

  updateSoon(): void {
    this.timer ??= window.setTimeout(
      () => void this.mayBeBuilt.then(() => this.update()),
      DELAY_MS,
    );
  }

  private modelOf(state: MenuState): MenuModel {
    return new MenuModel(this.commands.rules.product, this.catalogue.manifests(), state);
  }

  private update(): void {
    this.timer = undefined;
    const context = this.windows.hasEnded ? undefined : this.commands.contextIn();
    const state = context && this.stateIn(context, (command) => this.keys.keyOf(command));
    if (!state || JSON.stringify(state) === this.sent) return;
    this.latest = state;
    this.sent = JSON.stringify(state);
    this.main.send('updateMenu', state);
    this.changed.fire();
  }

  private stateIn(
    context: CommandContext,
    keyOf: (command: Command) => string | undefined,
  ): MenuState {
    const actionSets = [...(context.page?.perspectives.current.actionSets ?? [])];
    const state = { ...initialMenuState(), actionSets };
    for (const command of this.commands.all) {
      const key = keyOf(command);
      if (key) state.keys[command.id] = key;
      if (command.choices) state.choices[command.id] = command.choices(context);
      if (command.isEnabled?.(context) === false) state.disabled.push(command.id);
    }
    return state;
  }
}
