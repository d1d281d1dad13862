import * as z from 'zod/mini';
import type { BackendCalls } from '../../../shared/ipc/backends';
import type { Backends } from '../../backends/backends';
import type { Handlers } from '../ipc-server';
import { text, absolutePath } from './arguments';

interface BackendServices {
  backends: Backends;
}

export function backendHandlers({ backends }: BackendServices): Handlers<BackendCalls> {
  return {
    callBackend: {
      args: z.tuple([
        text,
        z.object({
          call: z.int(),
          name: text,
          input: z.unknown(),
          isStream: z.boolean(),
          isIsolated: z.optional(z.boolean()),
          trustedFolder: z.optional(absolutePath),
        }),
      ]),
      answer: (...call) => backends.call(...call),
    },
    streamToBackend: {
      args: z.tuple([
        text,
        z.int(),
        z.union([
          z.object({ chunk: z.unknown(), weight: z.number() }),
          z.object({ taken: z.number() }),
          z.object({ closed: z.enum(['writer', 'reader']) }),
        ]),
      ]),
      answer: (...args) => backends.stream(...args),
    },
    cancelBackendCall: {
      args: z.tuple([text, z.int()]),
      answer: (pluginId, call) => backends.cancel(pluginId, call),
    },
    stopBackend: {
      args: z.tuple([text]),
      answer: (pluginId) => backends.stop(pluginId),
    },
  };
}
