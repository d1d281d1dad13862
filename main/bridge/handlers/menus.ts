import * as z from 'zod/mini';
import type { MenuCalls } from '../../../shared/ipc/menus';
import type { MenuBar } from '../../menus/menu-bar';
import type { Handlers } from '../ipc-server';
import { text, texts } from './arguments';

const flag = z.optional(z.boolean());
const choice = z.object({ argument: text, label: text, checked: flag, disabled: flag });

interface MenuServices {
  menuBar: MenuBar;
}

export function menuHandlers({ menuBar }: MenuServices): Handlers<MenuCalls> {
  return {
    updateMenu: {
      args: z.tuple([
        z.object({
          disabled: texts,
          actionSets: texts,
          keys: z.record(text, text),
          choices: z.record(text, z.array(choice)),
        }),
      ]),
      answer: (state) => menuBar.update(state),
    },
  };
}
