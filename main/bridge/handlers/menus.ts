import * as z from 'zod/mini';
import type { MenuCalls } from '../../../shared/ipc/menus';
import { DrawnMenus } from '../../menus/drawn-menus';
import type { MenuBar } from '../../menus/menu-bar';
import type { Windows } from '../../windows/windows';
import type { Handlers } from '../ipc-server';
import { text, texts, nothing } from './arguments';

const flag = z.optional(z.boolean());
const choice = z.object({ argument: text, label: text, checked: flag, disabled: flag });

interface Services {
  windows: Windows;
  menuBar: MenuBar;
}

export function menuHandlers({ windows, menuBar }: Services): Handlers<MenuCalls> {
  const drawnMenus = new DrawnMenus();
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
    readMenus: {
      args: nothing,
      answer: () => drawnMenus.read(),
    },
    clickMenuItem: {
      args: z.tuple([text, z.array(z.int())]),
      answer: (name, place) => drawnMenus.click(place, windows.get(name)),
    },
  };
}
