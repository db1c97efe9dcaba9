import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyText, listOf, oneOf, option, repeated, toggle, wholeNumber } from '../src/command-line/flags.js';
import { COMMANDS } from '../src/commands/index.js';
import { expectRefusal, run } from './terminal.js';

const echo = {
  name: 'echo',
  summary: 'Print the arguments.',
  operands: { usage: 'FILE', least: 1 },
  flags: {
    loud: toggle('Shout.'),
    count: option('N', 'How often.', wholeNumber(1, 9), '2'),
    sides: option('LIST', 'Where.', listOf(oneOf(['left', 'right']))),
    with: repeated('TEXT', 'What else.', anyText),
  },
  async run(flags, operands, terminal) {
    terminal.print(JSON.stringify({ ...flags, operands }));
    return 1;
  },
};

test.each([
  ['a', { loud: false, count: 2, with: [], operands: ['a'] }],
  ['--loud a --count=9 b', { loud: true, count: 9, with: [], operands: ['a', 'b'] }],
  ['a --sides right,left,right --with -1 --with=--x', { sides: ['right', 'left'], with: ['-1', '--x'] }],
  ['-- --help', { operands: ['--help'] }],
])('reads %s', async (line, values) => {
  const { code, printed } = await run([echo], 'echo', ...line.split(' '));
  expect([code, JSON.parse(printed)]).toMatchObject([1, values]);
});

test.each([
  [[], /No command is given\. Use one of echo/],
  [['eco'], /no command "eco"\. Use one of echo/],
  [['echo'], /Write: triptych echo FILE/],
  [['echo', 'a', '--lod'], /no flag --lod\..*--loud, --count/],
  [['echo', 'a', '--constructor'], /no flag --constructor/],
  [['echo', 'a', '--loud=no'], /--loud takes no value/],
  [['echo', 'a', '--count'], /--count has no value\. Write --count N/],
  [['echo', 'a', '--count', '--loud'], /--count has no value/],
  [['echo', 'a', '--count', '10'], /--count is "10", but must be a whole number from 1 to 9/],
  [['echo', 'a', '--count', '1', '--count', '2'], /--count is given twice/],
  [['echo', 'a', '--sides', 'left,\nup'], /--sides is "left, up", but must be one of left, right/],
])('refuses %j', async (words, reason) => {
  expectRefusal(await run([echo], ...words), reason);
});

test.each(COMMANDS)('help lists $name and all its flags', async ({ name, summary, flags }) => {
  expect((await run(COMMANDS, '--help')).printed).toContain(summary);
  const { code, printed } = await run(COMMANDS, name, '--wrong', '-h');
  expect(code).toBe(0);
  for (const flag of Object.keys(flags)) expect(printed).toContain(`--${flag} `);
});

test('any name comes through JSON unchanged, and no control code reaches the terminal', async () => {
  const names = fc.string({ unit: fc.integer({ min: 0, max: 0xa0 }).map((code) => String.fromCharCode(code)) });
  const property = fc.asyncProperty(names, async (name) => {
    const { printed } = await run([echo], 'echo', '--', name);
    expect(JSON.parse(printed).operands).toEqual([name]);
    expect(printed + (await run([echo], `x${name}`)).warned).not.toMatch(/\p{Cc}/u);
  });
  await fc.assert(property, { seed: 1 });
});
