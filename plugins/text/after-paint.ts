// The waits have limits, because a window that is covered gets no frames.
const MAX_START_MS = 2000;
const MAX_FRAME_MS = 500;
const FIRST_PAINT = 'first-contentful-paint';

/** Settles when the window has been on screen, which at the start is some time after its first frame. */
export async function afterStart(): Promise<void> {
  if (performance.now() > MAX_START_MS || performance.getEntriesByName(FIRST_PAINT).length > 0)
    return;
  await new Promise<void>((resolve) => {
    const observer = new PerformanceObserver((list) => {
      if (list.getEntriesByName(FIRST_PAINT).length > 0) end();
    });
    const end = (): void => {
      observer.disconnect();
      resolve();
    };
    observer.observe({ type: 'paint', buffered: true });
    setTimeout(end, MAX_START_MS - performance.now());
  });
}

/** Settles when what the page has now is on screen. */
export async function afterPaint(): Promise<void> {
  await afterStart();
  await new Promise((resolve) => {
    requestAnimationFrame(() => requestIdleCallback(resolve));
    setTimeout(resolve, MAX_FRAME_MS);
  });
}
