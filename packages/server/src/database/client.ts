import { createHash } from 'node:crypto';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { Prisma, PrismaClient } from '../generated/client.ts';

export type {
  Comment as CommentRow,
  Folder as FolderRow,
  Invite as InviteRow,
  Marker as MarkerRow,
  Move as MoveRow,
  MoveType as MoveTypeRow,
  Part as PartRow,
  Recording as RecordingRow,
  Routine as RoutineRow,
  Share as ShareRow,
  Tape as TapeRow,
  Track as TrackRow,
  Video as VideoRow,
} from '../generated/client.ts';
export { Prisma };

export type Database = PrismaClient;
export type Transaction = Prisma.TransactionClient;

/** Within a transaction, Prisma sends the queries for a row's relations all at once. pg warns of that, and will refuse it. */
class TurnTakingClient extends pg.Client {
  #last: Promise<unknown> = Promise.resolve();

  // biome-ignore lint/suspicious/noExplicitAny: it stands in for all of pg's overloads
  override query(...args: any[]): any {
    const send = () => Reflect.apply(super.query, this, args);
    // Only the pool passes a callback, and it sends one query for each turn of a client.
    if (typeof args.at(-1) === 'function') return send();
    this.#last = this.#last.then(send, send);
    return this.#last;
  }
}

/** A new connection costs as much as dozens of queries, and pg would drop an unused one after ten seconds. */
export const KEEP_IDLE_MS = 600_000;

/** Lists of values make a new statement for each length, and a connection never forgets a named one. */
const MOST_VALUES_OF_NAMED = 12;

/** A named statement is parsed and planned once for each connection, which takes longer than running most. */
function statementNameGenerator({ sql, args }: { sql: string; args: unknown[] }): string {
  return args.length > MOST_VALUES_OF_NAMED ? '' : createHash('sha1').update(sql).digest('base64url');
}

export function connectDatabase(connectionString: string): Database {
  return new PrismaClient({
    adapter: new PrismaPg(
      {
        connectionString,
        // A restore looks for this, to be sure that nothing is running.
        application_name: 'runthrough',
        Client: TurnTakingClient,
        max: 10,
        connectionTimeoutMillis: 10_000,
        idleTimeoutMillis: KEEP_IDLE_MS,
      },
      { statementNameGenerator },
    ),
    // Edits to one routine queue on its row, and a busy small machine needs longer than Prisma's 2 and 5 s.
    transactionOptions: { maxWait: 15_000, timeout: 30_000 },
  });
}
