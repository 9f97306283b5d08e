import type { Transaction } from '@runthrough/server';

const MOST_AT_ONCE = 500;

interface Asker<Key, Row> {
  key: Key;
  resolve(row: Row | null): void;
  reject(error: unknown): void;
}

/**
 * A look-up of one row, of which a busy server answers many with one query. Whoever asks while a query is under way
 * waits for the next, so no answer is older than its question. `nameOf` must tell rows and keys apart alike.
 */
export function batched<Key, Row extends Key>(
  nameOf: (key: Key) => string,
  findAll: (db: Transaction, keys: Key[]) => Promise<Row[]>,
): (db: Transaction, key: Key) => Promise<Row | null> {
  const waitingFor = new WeakMap<Transaction, Asker<Key, Row>[]>();

  async function answerInTurn(db: Transaction, waiting: Asker<Key, Row>[]): Promise<void> {
    while (waiting.length > 0) {
      const askers = waiting.splice(0, MOST_AT_ONCE);
      try {
        const keys = new Map(askers.map(({ key }) => [nameOf(key), key]));
        const rows = new Map((await findAll(db, [...keys.values()])).map((row) => [nameOf(row), row]));
        for (const { key, resolve } of askers) resolve(rows.get(nameOf(key)) ?? null);
      } catch (error) {
        for (const { reject } of askers) reject(error);
      }
    }
    waitingFor.delete(db);
  }

  return (db, key) =>
    new Promise((resolve, reject) => {
      const waiting = waitingFor.get(db);
      if (waiting) return void waiting.push({ key, resolve, reject });
      const first = [{ key, resolve, reject }];
      waitingFor.set(db, first);
      answerInTurn(db, first);
    });
}
