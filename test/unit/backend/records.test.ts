import { Readable } from 'node:stream';
import { readRecords } from '../../../backend';

test('every name is read, wherever the output is cut', async () => {
  const bytes = Buffer.concat([
    Buffer.from('\ufeffé\0a\nb\0\ufffd\0'),
    Buffer.from('men\xfc\0', 'latin1'),
  ]);
  for (let cut = 0; cut <= bytes.length; cut++) {
    const output = Readable.from([bytes.subarray(0, cut), bytes.subarray(cut)]);
    const names = [];
    for await (const records of readRecords(output, '\0')) names.push(...records);
    expect(names).toEqual(['\ufeffé', 'a\nb', '\ufffd', 'men\udcfc']);
  }
});
