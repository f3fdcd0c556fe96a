import fs from 'node:fs';
import path from 'node:path';
import { DIST } from './layout';

const read = (name: string): string => fs.readFileSync(path.join(DIST, name), 'utf8');

test('the runtime and its parts are ASCII, which Node decodes fastest', () => {
  const names = fs.readdirSync(DIST).filter((name) => /^(runtime|part-.*|shared-.*)\.cjs$/.test(name));
  expect(names).toContain('runtime.cjs');
  expect(names.filter((name) => /[\u0080-\uffff]/.test(read(name)))).toEqual([]);
});

test('the runtime has no doc comments, and keeps the names of its functions', () => {
  const code = read('runtime.cjs');
  expect(code.match(/^ *\/\*\*.*/gm)).toBeNull();
  expect(code).toMatch(/^function buildConfiguration\(.*\{$/m);
});
