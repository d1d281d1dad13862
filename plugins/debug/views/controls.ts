import stepIn from 'lucide-static/icons/arrow-down-to-dot.svg';
import stepOut from 'lucide-static/icons/arrow-up-from-dot.svg';
import pause from 'lucide-static/icons/pause.svg';
import play from 'lucide-static/icons/play.svg';
import stepOver from 'lucide-static/icons/redo-dot.svg';
import restart from 'lucide-static/icons/rotate-ccw.svg';
import stop from 'lucide-static/icons/square.svg';
import go from 'lucide-static/icons/step-forward.svg';
import { element, injectable, Lifetime, t } from 'mullion';
import { PageDebugger } from '../page-debugger';
import { CommandButtons } from './command-buttons';
import { ConfigurationList } from './configuration-list';

/** The choice of what to start, and while anything runs, the buttons that steer it. */
@injectable()
export class Controls {
  readonly element: HTMLElement;

  constructor(
    { model }: PageDebugger,
    buttons: CommandButtons,
    list: ConfigurationList,
    lifetime: Lifetime,
  ) {
    const steps = [
      buttons.create('continue', t('Continue'), go),
      buttons.create('stepOver', t('Step Over'), stepOver),
      buttons.create('stepInto', t('Step Into'), stepIn),
      buttons.create('stepOut', t('Step Out'), stepOut),
    ];
    const pauseButton = buttons.create('pause', t('Pause'), pause);
    const toolbar = element(
      'div',
      { role: 'toolbar', 'aria-label': t('Debug') },
      ...steps,
      pauseButton,
      buttons.create('restart', t('Restart'), restart),
      buttons.create('stop', t('Stop'), stop),
    );
    const startButton = buttons.create('start', t('Start Debugging'), play);
    this.element = element(
      'div',
      'debug-controls',
      element('div', {}, list.element, startButton),
      toolbar,
    );

    const updateButtons = (): void => {
      for (const button of steps) button.disabled = !model.focus;
      pauseButton.disabled = Boolean(model.focus);
      toolbar.hidden = model.sessions.length === 0;
    };
    lifetime.add(model.changed.add(updateButtons));
    updateButtons();
  }
}
