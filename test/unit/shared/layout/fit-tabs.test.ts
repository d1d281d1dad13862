import { fitTabs } from '../../../../shared/layout/fit-tabs';

test('a run holds the kept tab, and as many whole ones as fit', () => {
  const widths = [100, 60, 140, 80, 120];
  for (let room = 20; room <= 520; room += 10)
    for (const first of widths.keys())
      for (const kept of widths.keys()) {
        const run = fitTabs(widths, room, first, kept);
        const used = widths.slice(run.first, run.last + 1).reduce((a, b) => a + b);
        expect(run.first <= kept && kept <= run.last).toBe(true);
        expect(used <= room || run.first === run.last).toBe(true);
        expect(run.spare).toBe(room - used);
        expect(widths[run.last + 1] ?? widths[run.first - 1] ?? Infinity).toBeGreaterThan(
          run.spare,
        );
      }
});

test('it stays where it is while the kept tab shows', () => {
  expect(fitTabs([100, 100, 100, 100], 250, 1, 2)).toEqual({ first: 1, last: 2, spare: 50 });
  expect(fitTabs([100, 100, 100, 100], 250, 9)).toEqual({ first: 2, last: 3, spare: 50 });
});
