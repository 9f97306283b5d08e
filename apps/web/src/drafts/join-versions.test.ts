import fc from 'fast-check';
import { expect, it } from 'vitest';
import { joinVersions } from './join-versions.ts';

it('writes shared lines once', () => {
  expect(joinVersions('Turn', 'Leap', ' / ')).toBe('Turn / Leap');
  expect(joinVersions('a\ntheirs\nz', 'a\nmine\nz', '\n')).toBe('a\ntheirs\nmine\nz');
  expect(joinVersions('', 'mine', '\n')).toBe('mine');
});

it('keeps every line of both, in order', () => {
  const lines = fc.array(fc.constantFrom('a', 'b', 'c'), { minLength: 1 });
  fc.assert(
    fc.property(lines, lines, (theirs, mine) => {
      const joined = joinVersions(theirs.join('\n'), mine.join('\n'), '\n');
      for (const version of [theirs, mine]) expect(joined).toMatch(new RegExp(version.join('.*'), 's'));
    }),
  );
});
