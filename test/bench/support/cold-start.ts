import { chromium, expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { executable, SANDBOX_FLAGS } from '../../e2e/support/app';
import { pause } from './measuring';

export const LINE =
  'This line is the largest text on the screen, so the browser notes when it is first painted there.';
const TICK_MS = 10;

/** The CPU time and the memory of a process and all that it has started. */
export function usageOf(group) {
  const usage = { cpu: 0, megabytes: () => members.reduce((total, pid) => total + pssOf(pid), 0) };
  const members = [];
  for (const pid of fs.readdirSync('/proc').filter((name) => /^\d+$/.test(name))) {
    try {
      const fields = fs.readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ');
      if (Number(fields[2]) !== group) continue;
      members.push(pid);
      usage.cpu += (Number(fields[11]) + Number(fields[12])) * TICK_MS;
    } catch {
      // It has just ended.
    }
  }
  return usage;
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
    const rested = usageOf(child.pid);
    const megabytes = rested.megabytes();
    await pause(idleMs);
    const cpu = usageOf(child.pid).cpu - rested.cpu;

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
