import { expect, it } from 'vitest';
import { defaultSettings, drillOf } from './session.ts';

const part = (id, startSeconds, endSeconds) => ({ id, trackId: 'song', startSeconds, endSeconds });
const routine = {
  id: 'routine',
  tracks: [{ id: 'song', durationSeconds: 60 }],
  parts: [part('a', 0, 10), part('b', 10, 20), part('c', 20, 30)],
};

function drillFor(targetId, changes = {}) {
  const target = { routineId: routine.id, targetId };
  return drillOf(routine, { ...target, settings: { ...defaultSettings(target), ...changes } }, 'wood');
}
const played = (...args) =>
  drillFor(...args).sections.map(({ id, startSeconds, endSeconds }) => `${id} ${startSeconds}-${endSeconds}`);

it('loops a part without end, and runs the whole routine once', () => {
  expect([played('b'), drillFor('b').passes]).toEqual([['b 10-20'], null]);
  expect([played('routine'), drillFor('routine').passes]).toEqual([['a 0-10', 'b 10-20', 'c 20-30'], 1]);
});

it('lets an A-B loop take the place of a run and its chain', () => {
  const run = { throughPartId: 'c', chain: { direction: 'forward', passesPerLink: 2 } };
  expect(played('b', run)).toEqual(['b 10-20', 'c 20-30']);
  const abLoop = { startSeconds: 12, endSeconds: 14 };
  expect([played('b', { ...run, abLoop }), drillFor('b', { ...run, abLoop }).chain]).toEqual([['b 12-14'], null]);
});

it('loops a detour from a run without end, at the speed of the run', () => {
  const target = { routineId: routine.id, targetId: routine.id };
  const detour = { partId: 'c', range: { startSeconds: 21, endSeconds: 23 }, runPass: 0 };
  const drill = drillOf(
    routine,
    { ...target, settings: { ...defaultSettings(target), speedPercent: 75 }, detour },
    'wood',
  );
  expect(drill).toMatchObject({ passes: null, speedPercent: 75, sections: [{ id: 'c', ...detour.range }] });
});

it('copes with settings that the routine has outgrown', () => {
  expect(played('b', { abLoop: { startSeconds: 18, endSeconds: 25 } })).toEqual(['b 18-20']);
  expect(played('b', { abLoop: { startSeconds: 22, endSeconds: 25 } })).toEqual(['b 10-20']);
  expect(played('b', { throughPartId: 'a' })).toEqual(['b 10-20']);
  expect(played('b', { throughPartId: 'deleted' })).toEqual(['b 10-20']);
  expect(drillFor('deleted')).toBeNull();
});
