import { terminalSvg } from './terminal-svg';

const textElements = (output: string) => terminalSvg('Title', output).match(/<text .*/g);

test('colour codes take up no columns, and repeated spaces do', () => {
  expect(textElements('\x1b[1;31mab\x1b[0m  <c> d\n\x1b[2me')).toEqual([
    '<text x="0.0" y="13" textLength="15.6" fill="#ff7b72" font-weight="bold">ab</text>',
    '<text x="31.2" y="13" textLength="39.0">&#60;c&#62; d</text>',
    '<text x="0.0" y="31" textLength="7.8" opacity="0.62">e</text>',
  ]);
});

test('an unknown code is an error, so that no picture loses a colour unnoticed', () => {
  expect(() => textElements('\x1b[45ma')).toThrow('The ANSI code 45 cannot be drawn');
});
