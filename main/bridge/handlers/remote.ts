import * as z from 'zod/mini';
import type { RemoteCalls } from '../../../shared/ipc/remote';
import type { Manifest } from '../../../shared/manifests/manifest';
import type { Product } from '../../../shared/manifests/product';
import type { Handlers } from '../ipc-server';
import type { RendererRequests } from '../renderer-requests';
import { text, nothing } from './arguments';

const progress = z.object({ message: z.optional(text), fraction: z.optional(z.number()) });
const answer = z.union([
  z.object({ message: text, code: z.optional(text) }),
  z.object({ result: z.optional(text) }),
]);

interface RemoteServices {
  product: Product;
  manifests: () => Manifest[];
  requests: RendererRequests;
  /** Writes to standard error, without a secret. */
  tellCaller: (message: string) => void;
}

export function remoteHandlers({
  product,
  manifests,
  requests,
  tellCaller,
}: RemoteServices): Handlers<RemoteCalls> {
  return {
    remoteReady: { args: nothing, answer: () => requests.rendererReady() },
    startFailed: { args: z.tuple([text]), answer: (cause) => requests.rendererFailed(cause) },
    remoteProgress: {
      args: z.tuple([z.number(), progress]),
      answer: (...args) => requests.report(...args),
    },
    remoteAnswer: {
      args: z.tuple([z.number(), answer]),
      answer: (...args) => requests.answer(...args),
    },
    remoteChanged: { args: nothing, answer: () => requests.changed.fire() },
    readLink: {
      args: z.tuple([text]),
      answer: async (link) =>
        (await import('../../remote/remote-server')).readLink(link, product, manifests()),
    },
    tellCaller: { args: z.tuple([text]), answer: tellCaller },
  };
}
