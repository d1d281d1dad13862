import { Debouncer } from '../../../../shared/base/debouncer';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

/** Makes a request every 60 ms, five times, and gives the times at which the task ran. */
function runsOf(request) {
  const times = [];
  jest.setSystemTime(0);
  const debouncer = new Debouncer(() => times.push(Date.now()), 100);
  for (let count = 0; count < 5; count++) {
    request(debouncer);
    jest.advanceTimersByTime(60);
  }
  jest.runAllTimers();
  return times;
}

test('debouncing runs the task once, after the last request', () => {
  expect(runsOf((each) => each.debounce())).toEqual([340]);
  expect(runsOf((each) => each.debounce(500))).toEqual([740]);
});

test('throttling runs the task while the requests go on', () => {
  expect(runsOf((each) => each.throttle())).toEqual([100, 220, 340]);
});

test('flushing runs only a pending task, and a task may request itself', () => {
  const task = jest.fn(() => {
    if (task.mock.calls.length === 1) debouncer.throttle();
  });
  const debouncer = new Debouncer(task, 100);
  debouncer.flush();
  expect(task).not.toHaveBeenCalled();
  debouncer.debounce();
  debouncer.flush();
  expect([task.mock.calls.length, debouncer.isPending]).toEqual([1, true]);
  jest.runAllTimers();
  expect([task.mock.calls.length, debouncer.isPending]).toEqual([2, false]);
});

test('requests count again after cancelling, but not after disposing', () => {
  const afterwards = (end) => (each) => {
    each.debounce();
    each[end]();
    each.throttle(1);
  };
  expect(runsOf(afterwards('cancel'))).toEqual([1, 61, 121, 181, 241]);
  expect(runsOf(afterwards('dispose'))).toEqual([]);
});
