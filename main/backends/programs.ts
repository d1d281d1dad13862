// Ends the programs that a backend has started, however the backend itself ends.
import { AsyncLocalStorage } from 'node:async_hooks';
import { ChildProcess, spawn } from 'node:child_process';
import type { Socket } from 'node:net';

/**
 * A process that is killed can do nothing more, so a shell in a session of its own keeps the list.
 * Its input ends with the backend. It then ends each program with its descendants and its group.
 * Not translated: it is a shell script.
 */
const KEEPER = `
children() {
  if [ -d /proc/self ]; then grep -ls "^PPid:[[:space:]]*$1\\$" /proc/[0-9]*/status | cut -d/ -f3
  else pgrep -P "$1"; fi
}
family() { echo "$1"; for child in $(children "$1"); do family "$child"; done; }
end() {
  all=$(for pid in "$@"; do family "$pid"; echo "-$pid"; done)
  for each in $all; do kill -s TERM -- "$each"; done
  sleep 1
  for each in $all; do kill -s KILL -- "$each"; done
}
live=' '
while read -r word pid; do
  case $word in
    add) live="$live$pid " ;;
    drop) case $live in *" $pid "*) live="\${live%% $pid *} \${live#* $pid }" ;; esac ;;
    end) end "$pid" & ;;
  esac
done
[ "$live" = ' ' ] || end $live`;

/** Every `spawn`, `exec`, `execFile` and `fork` goes through this method of Node's. */
interface SpawnMethod {
  spawn: (this: ChildProcess, options: unknown) => unknown;
}

/** On Windows, Node itself puts its children in a job that ends with it. */
export class Programs {
  private readonly folderOfCall = new AsyncLocalStorage<string>();
  /** Each with the trusted folder that it was started for, if any. */
  private readonly running = new Map<ChildProcess, string | undefined>();
  private readonly adopted = new Set<number>();
  private keeper: ChildProcess | 'starting' | undefined;

  constructor() {
    const prototype = ChildProcess.prototype as unknown as SpawnMethod;
    const original = prototype.spawn;
    const start = (child: ChildProcess, options: unknown): unknown => {
      if (this.keeper === 'starting') return original.call(child, options);
      this.startKeeper();
      const result = original.call(child, options);
      this.follow(child);
      return result;
    };
    prototype.spawn = function (options) {
      return start(this, options);
    };
  }

  /** The programs that `action` starts, at once or later, are that folder's. */
  runFor<T>(folder: string | undefined, action: () => T): T {
    return folder === undefined ? action() : this.folderOfCall.run(folder, action);
  }

  endThoseOf(folder: string): void {
    for (const [child, itsFolder] of this.running) {
      if (itsFolder !== folder) continue;
      if (process.platform === 'win32') child.kill();
      else this.sendToKeeper('end', child.pid);
    }
  }

  /** Takes on a process that something else has started. Ending it or letting it go counts once. */
  adopt(pid: number): { end(): void; release(): void } {
    if (!Number.isInteger(pid) || pid <= 1)
      throw new RangeError(`${pid} is not the id of a process.`);
    this.startKeeper();
    this.sendToKeeper('add', pid);
    this.adopted.add(pid);
    let isHeld = true;
    const release = (): void => {
      if (!isHeld) return;
      isHeld = false;
      this.sendToKeeper('drop', pid);
      this.adopted.delete(pid);
    };
    const end = (): void => {
      if (!isHeld) return;
      if (process.platform === 'win32')
        spawn('taskkill', ['/pid', String(pid), '/t', '/f'], { windowsHide: true }).on(
          'error',
          () => undefined,
        );
      else this.sendToKeeper('end', pid);
      release();
    };
    return { end, release };
  }

  private follow(child: ChildProcess): void {
    if (child.pid === undefined) return;
    this.running.set(child, this.folderOfCall.getStore());
    this.sendToKeeper('add', child.pid);
    child.once('exit', () => {
      this.running.delete(child);
      this.sendToKeeper('drop', child.pid);
    });
  }

  private sendToKeeper(word: 'add' | 'drop' | 'end', pid: number | undefined): void {
    if (typeof this.keeper === 'object') this.keeper.stdin?.write(`${word} ${pid}\n`);
  }

  private startKeeper(): void {
    if (this.keeper || process.platform === 'win32') return;
    this.keeper = 'starting';
    try {
      const keeper = spawn('/bin/sh', ['-c', KEEPER, 'mullion-keeper'], {
        cwd: '/',
        detached: true,
        env: { PATH: `/usr/bin:/bin:${process.env.PATH ?? ''}` },
        stdio: ['pipe', 'ignore', 'ignore'],
      });
      // If the keeper ends, the next program starts a new one.
      const forget = (): void => {
        if (this.keeper === keeper) this.keeper = undefined;
      };
      keeper.on('error', forget).on('exit', forget).unref();
      (keeper.stdin as Socket | null)?.on('error', forget).unref();
      this.keeper = keeper;
    } finally {
      if (this.keeper === 'starting') this.keeper = undefined;
    }
    for (const child of this.running.keys()) this.sendToKeeper('add', child.pid);
    for (const pid of this.adopted) this.sendToKeeper('add', pid);
  }
}
