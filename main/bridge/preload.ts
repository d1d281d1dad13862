import { contextBridge, ipcRenderer, webFrame, webUtils } from 'electron';
import { CALL_CHANNEL, EVENT_CHANNEL, type Bridge, type Events } from '../../shared/ipc/contract';

const bridge: Bridge = {
  call: (name, args) => ipcRenderer.invoke(CALL_CHANNEL, name, args),
  // An Electron that has no webUtils has the path on the file.
  pathOf: (file) =>
    webUtils ? webUtils.getPathForFile(file as File) : (file as { path: string }).path,
  listen(listener) {
    ipcRenderer.on(EVENT_CHANNEL, (_event, name: keyof Events, args: unknown[]) =>
      name === 'releaseMemory' ? webFrame.clearCache() : listener(name, args),
    );
  },
};

contextBridge.exposeInMainWorld('mullionHost', bridge);
