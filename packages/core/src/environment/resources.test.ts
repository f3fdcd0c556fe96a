import { scratch } from '@decaflog/test-support/scratch';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { readBytes } from './decode-text';
import { findResource } from './resources';

afterEach(() => jest.restoreAllMocks());

test('a file is found beside its referrer, in the working folder, or in the package of the main module', () => {
  const folder = scratch({
    'base/a': '',
    'work/a': '',
    'work/config/my b': '',
    'app/package.json': '{}',
    'app/src/main/resources/c': '',
  });
  const at = (name: string): string => path.join(folder, name);
  jest.spyOn(process, 'cwd').mockReturnValue(at('work'));
  jest.replaceProperty(process, 'argv', ['node', at('app/dist/main.js')]);

  expect(findResource('a', at('base'))).toBe(at('base/a'));
  expect(findResource('classpath:/a', at('base'))).toBe(at('work/a'));
  expect(findResource('file:my%20b')).toBe(at('work/config/my b'));
  expect(findResource(pathToFileURL(at('work/config/my b')).href)).toBe(at('work/config/my b'));
  expect(findResource('c')).toBe(at('app/src/main/resources/c'));
  expect(['config', 'a/below', 'nul\0'].map((name) => findResource(name))).toEqual([undefined, undefined, undefined]);
});

test('reading stops at the limit', () => {
  const file = path.join(scratch({ large: Buffer.alloc(5 << 20) }), 'large');
  expect(() => readBytes(file)).toThrow(`${file} is larger than the limit of 4 MiB`);
});
