import { contextBridge, ipcRenderer } from 'electron';
import { CALL_CHANNEL, EVENT_CHANNEL, type Bridge, type Events } from '../shared/ipc';

const bridge: Bridge = {
  call: (name, args) => ipcRenderer.invoke(CALL_CHANNEL, name, args),
  listen(listener) {
    ipcRenderer.on(EVENT_CHANNEL, (_event, name: keyof Events, args: unknown[]) =>
      listener(name, args),
    );
  },
};

contextBridge.exposeInMainWorld('mullionHost', bridge);
