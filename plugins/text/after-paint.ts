/** A window that is covered gets no frames. */
const [LONGEST_START_MS, LONGEST_FRAME_MS] = [2000, 500];
const FIRST_PAINT = 'first-contentful-paint';

/** Settles when the window has been on screen, which at the start is some time after its first frame. */
export async function afterStart(): Promise<void> {
  if (performance.now() > LONGEST_START_MS || performance.getEntriesByName(FIRST_PAINT).length > 0)
    return;
  await new Promise<void>((resolve) => {
    const observer = new PerformanceObserver(
      (list) => list.getEntriesByName(FIRST_PAINT).length > 0 && end(),
    );
    const end = (): void => resolve(observer.disconnect());
    observer.observe({ type: 'paint', buffered: true });
    setTimeout(end, LONGEST_START_MS - performance.now());
  });
}

/** Settles when what the page has now is on screen. */
export async function afterPaint(): Promise<void> {
  await afterStart();
  await new Promise((resolve) => {
    requestAnimationFrame(() => requestIdleCallback(resolve));
    setTimeout(resolve, LONGEST_FRAME_MS);
  });
}
