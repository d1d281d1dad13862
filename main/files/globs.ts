import path from 'node:path';
import picomatch from 'picomatch/posix';
import { entriesOf } from './disk';

/** Whether anything at the top of the folder fits the glob. Each `/` in it goes one folder down. */
export async function containsMatch(folder: string, glob: string): Promise<boolean> {
  const names = glob.split('/').filter((name) => !['', '.', '**'].includes(name));
  let places = [folder];
  for (const name of names) {
    const fits = picomatch(name, { dot: true, nonegate: true });
    const lists = places.map(async (place) =>
      (await entriesOf(place).catch(() => []))
        .filter((entry) => fits(entry.name))
        .map((entry) => path.join(place, entry.name)),
    );
    places = (await Promise.all(lists)).flat();
  }
  return places.length > 0;
}
