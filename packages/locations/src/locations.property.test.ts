import { generatedProgram } from './fixtures/generated-code';
import { compare, configuration, project } from './fixtures/programs';

const END = `process.on('exit', () => console.log(captures()));`;
const REQUIRE = `const log = require('decaflog').getLogger('a'), Emitter = require('node:events'); ${END}`;
const IMPORT = `import { getLogger } from 'decaflog'; import Emitter from 'node:events'; const log = getLogger('a'); ${END}`;

test.each([
  ['main.cjs', '%m %C.%M(%F:%L)', REQUIRE],
  ['main.mjs', '%m %l', IMPORT],
  ['main.cjs', '%m %M(%F:%L)', `'use strict'; ${REQUIRE}`],
])('generated code in %s prints the same for "%s" as with stack captures', async (file, pattern, header) => {
  const folder = project({ [file]: generatedProgram(header, 'all', 150), 'log4j2.xml': configuration(pattern) });
  const { lines, captures, plainCaptures } = await compare(folder, file);
  expect(lines.length).toBeGreaterThan(1000);
  expect(captures).toBeLessThan(plainCaptures! * 0.7);
});
