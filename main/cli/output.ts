// Both write at once, since the process may exit right after.
import fs from 'node:fs';

export const print = (text: string): void => void fs.writeSync(1, `${text}\n`);
export const complain = (text: string): void => void fs.writeSync(2, `${text}\n`);
