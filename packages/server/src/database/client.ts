import { PrismaPg } from '@prisma/adapter-pg';
import { Prisma, PrismaClient } from '../generated/client.ts';

export type {
  Folder as FolderRow,
  Marker as MarkerRow,
  Move as MoveRow,
  MoveType as MoveTypeRow,
  Part as PartRow,
  Routine as RoutineRow,
  Track as TrackRow,
} from '../generated/client.ts';
export { Prisma };

export type Database = PrismaClient;
export type Transaction = Prisma.TransactionClient;

export function connectDatabase(connectionString: string): Database {
  return new PrismaClient({
    adapter: new PrismaPg({ connectionString, max: 10, connectionTimeoutMillis: 10_000 }),
    // Edits to one routine queue on its row, and a busy small machine needs longer than Prisma's 2 and 5 s.
    transactionOptions: { maxWait: 15_000, timeout: 30_000 },
  });
}
