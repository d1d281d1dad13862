import { chromium, expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { executable, SANDBOX_FLAGS } from '../../e2e/support/app';
import { pause } from './measuring';

export const LINE =
  'This line is the largest text on the screen, so the browser notes when it is first painted there.';

function processesIn(group) {
  return fs.readdirSync('/proc').filter((pid) => {
    try {
      const fields = fs.readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ');
      return /^\d+$/.test(pid) && Number(fields[2]) === group;
    } catch {
      // It is no process, or has just ended.
      return false;
    }
  });
}

/** The memory of a process and all that it has started. */
export const megabytesOf = (group) =>
  processesIn(group).reduce((total, pid) => total + pssOf(pid), 0);

/** The CPU time that they use during a pause, by the scheduler's count for each thread. That of a process is in ticks of 10 ms. */
export async function cpuDuring(milliseconds, group) {
  const before = threadTimesIn(group);
  await pause(milliseconds);
  return [...threadTimesIn(group)].reduce(
    (total, [thread, time]) => total + time - (before.get(thread) ?? 0),
    0,
  );
}

function threadTimesIn(group) {
  const times = new Map();
  for (const pid of processesIn(group))
    for (const thread of fs.readdirSync(`/proc/${pid}/task`)) {
      try {
        times.set(thread, parseInt(fs.readFileSync(`/proc/${thread}/schedstat`, 'utf8')) / 1e6);
      } catch {
        // It has just ended.
      }
    }
  return times;
}

const pssOf = (pid) =>
  Number(/^Pss:\s+(\d+)/m.exec(fs.readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))[1]) / 1024;

/**
 * Starts an app with nothing attached to it, lets it come to rest, and only then asks the browser
 * when it put the largest text on screen, which must be the wanted one.
 */
export async function coldStart(
  args,
  env,
  wanted,
  { restMs = 2500, idleMs = 0, program = executable(), check = async (_page) => {} } = {},
) {
  const started = performance.timeOrigin + performance.now();
  const child = spawn(program, [...args, ...SANDBOX_FLAGS, '--remote-debugging-port=0'], {
    env,
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let said = '';
  child.stderr.on('data', (text) => (said += text));
  try {
    await pause(restMs);
    const megabytes = megabytesOf(child.pid);
    const cpu = idleMs && (await cpuDuring(idleMs, child.pid));

    await expect.poll(() => said).toMatch(/ws:\/\/\S+/);
    const browser = await chromium.connectOverCDP(/ws:\/\/\S+/.exec(said)[0], { noDefaults: true });
    const [page] = browser.contexts()[0].pages();
    await expect(page.getByText(wanted)).toBeVisible();
    const painted = await page.evaluate(
      () =>
        new Promise((resolve) =>
          new PerformanceObserver((list) => {
            const entry = list.getEntries().at(-1);
            resolve({
              time: performance.timeOrigin + entry.startTime,
              text: entry.element?.textContent,
            });
          }).observe({ type: 'largest-contentful-paint', buffered: true }),
        ),
    );
    expect(painted.text).toContain(wanted);
    await check(page);
    await browser.close();
    return { milliseconds: painted.time - started, megabytes, cpu };
  } finally {
    const ended = once(child, 'exit');
    process.kill(-child.pid, 'SIGKILL');
    await ended;
  }
}
