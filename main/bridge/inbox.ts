import { Windows } from '../windows/windows';
import type { OpenRequest } from '../../shared/ipc/app';
import { Emitter } from '../../shared/base/listeners';

/** What the renderer must get, kept for it while it is not listening: before its start, after a crash, and while the app stays ready. */
export class Inbox {
  /** The renderer has asked for what it starts with. */
  readonly delivered = new Emitter();
  /** A request has come while the renderer is not listening. */
  readonly kept = new Emitter();
  private notices: string[] = [];
  private windows: Windows | undefined;
  private readonly trusted: string[] = [];
  private readonly trustedAdded = new Emitter();

  constructor(private request: OpenRequest) {
    this.noteTrust(request);
  }

  /** Tells of the folders that command lines have trusted, earlier ones too, before they open. */
  followTrusted(listener: (folders: string[]) => void): void {
    const deliverTrusted = (): void => listener(this.trusted.splice(0));
    this.trustedAdded.add(deliverTrusted);
    deliverTrusted();
  }

  addNotice(notice: string): void {
    if (this.windows) this.windows.send('notice', notice);
    else this.notices.push(notice);
  }

  open(request: OpenRequest): void {
    this.noteTrust(request);
    if (this.windows) return this.windows.send('open', request);
    this.request.folders.push(...request.folders);
    this.request.files.push(...request.files);
    if (request.links) this.request.links = [...(this.request.links ?? []), ...request.links];
    if (request.diffs) this.request.diffs = [...(this.request.diffs ?? []), ...request.diffs];
    this.request.perspective = request.perspective ?? this.request.perspective;
    this.kept.fire();
  }

  /** What has been asked for so far. */
  get waiting(): OpenRequest {
    return this.request;
  }

  /** Gives what has been kept. All that comes later is sent. */
  deliverTo(windows: Windows): { notices: string[]; request: OpenRequest } {
    const { notices, request } = this;
    this.windows = windows;
    this.notices = [];
    this.request = { folders: [], files: [] };
    this.delivered.fire();
    return { notices, request };
  }

  close(): void {
    this.windows = undefined;
  }

  /** Call it before the request's folders open. */
  noteTrust({ isTrusted, folders }: OpenRequest): void {
    if (!isTrusted) return;
    this.trusted.push(...folders);
    this.trustedAdded.fire();
  }
}
