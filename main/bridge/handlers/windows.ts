import { clipboard } from 'electron';
import * as z from 'zod/mini';
import { EDIT_ACTIONS, type WindowCalls } from '../../../shared/ipc/windows';
import type { FilePicker } from '../../desktop/file-picker';
import { type Windows, workAreas } from '../../windows/windows';
import type { Handlers } from '../ipc-server';
import { text, nothing } from './arguments';

interface WindowServices {
  windows: Windows;
  picker: FilePicker;
}

export function windowHandlers({ windows, picker }: WindowServices): Handlers<WindowCalls> {
  return {
    workAreas: {
      args: nothing,
      answer: workAreas,
    },
    reportBounds: {
      args: z.tuple([text]),
      answer: (name) => windows.reportBounds(name),
    },
    focusWindow: {
      args: z.tuple([text]),
      answer: (name) => windows.focus(name),
    },
    maximizeWindow: {
      args: z.tuple([text]),
      answer: (name) => windows.get(name)?.maximize(),
    },
    closeWindow: {
      args: z.tuple([text]),
      answer: (name) => windows.close(name),
    },
    nativeEdit: {
      args: z.tuple([text, z.enum(EDIT_ACTIONS)]),
      answer: (name, action) => windows.get(name)?.webContents[action](),
    },
    readClipboard: {
      args: nothing,
      answer: () => clipboard.readText(),
    },
    toggleDeveloperTools: {
      args: nothing,
      answer: () => windows.first.webContents.toggleDevTools(),
    },
    pick: {
      args: z.tuple([
        text,
        z.object({
          kind: z.enum(['files', 'folder', 'save']),
          title: text,
          defaultPath: z.optional(text),
        }),
      ]),
      answer: (name, options) => picker.pick(windows.get(name) ?? windows.first, options),
    },
  };
}
