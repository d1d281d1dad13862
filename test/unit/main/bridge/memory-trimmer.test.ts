import { MemoryTrimmer } from '../../../../main/bridge/memory-trimmer';

afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
});

test('the window is trimmed once after its start, and only at a rest', () => {
  jest.useFakeTimers();
  // The main process itself then has nothing to give back.
  jest.spyOn(process, 'memoryUsage').mockReturnValue({ heapTotal: 0 });
  const trimWindow = jest.fn();
  const trimmer = new MemoryTrimmer(trimWindow);
  const workThenRest = (milliseconds) => {
    trimmer.trimSoon();
    jest.advanceTimersByTime(milliseconds);
    return trimWindow.mock.calls.length;
  };
  expect(workThenRest(5000)).toBe(0);
  trimmer.trimWindowSoon();
  expect([3000, 3000, 5000, 5000].map(workThenRest)).toEqual([0, 0, 1, 1]);
});
