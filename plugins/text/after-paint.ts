/** A window that is covered gets no frames. */
const [LONGEST_START_MS, LONGEST_FRAME_MS] = [2000, 500];

/** Settles when what the page has now is on screen. At the start, that is some time after its frame. */
export async function afterPaint(): Promise<void> {
  if (performance.now() < LONGEST_START_MS)
    await new Promise<void>((resolve) => {
      const observer = new PerformanceObserver(
        (list) => list.getEntriesByName('first-contentful-paint').length > 0 && end(),
      );
      const end = (): void => resolve(observer.disconnect());
      observer.observe({ type: 'paint', buffered: true });
      setTimeout(end, LONGEST_START_MS - performance.now());
    });
  await new Promise((resolve) => {
    requestAnimationFrame(() => requestIdleCallback(resolve));
    setTimeout(resolve, LONGEST_FRAME_MS);
  });
}
