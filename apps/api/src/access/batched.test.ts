import { expect, it } from 'vitest';
import { batched } from './batched.ts';

it('never answers from a query that began before the question, and survives one that fails', async () => {
  const [db, queries] = [{}, []];
  const find = batched(
    ({ id }) => id,
    (_db, keys) => new Promise((resolve, reject) => queries.push({ ids: keys.map(({ id }) => id), resolve, reject })),
  );
  const early = find(db, { id: 'a' });
  const late = Promise.all(['a', 'b', 'a'].map((id) => find(db, { id })));
  queries[0].reject(new Error('Lost'));
  await expect(early).rejects.toThrow('Lost');
  queries[1].resolve([{ id: 'a' }]);
  expect(await late).toEqual([{ id: 'a' }, null, { id: 'a' }]);
  expect(queries.map(({ ids }) => ids)).toEqual([['a'], ['a', 'b']]);
});
