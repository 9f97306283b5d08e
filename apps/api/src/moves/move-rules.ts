import type { Config, Transaction } from '@runthrough/server';
import type { MoveChanges } from '@runthrough/shared/api';
import { notFound, Refusal } from '../http/refusal.ts';
import { assertWithinSong } from '../parts/part-rules.ts';

export async function assertValidMoves(
  tx: Transaction,
  config: Config,
  { troupeId, partId }: { troupeId: string; partId: string },
  moves: Pick<MoveChanges, 'notes' | 'typeId' | 'atSeconds'>[],
): Promise<void> {
  for (const { notes = '' } of moves) assertNoteFits(notes, config);

  const typeIds = [...new Set(moves.flatMap(({ typeId }) => typeId ?? []))];
  const known =
    typeIds.length && (await tx.moveType.count({ where: { id: { in: typeIds }, troupeId, deletedAt: null } }));
  if (known < typeIds.length) throw notFound('move type');

  const latestSeconds = moves.reduce((latest, { atSeconds }) => Math.max(latest, atSeconds ?? 0), 0);
  if (latestSeconds > 0) await assertWithinSong(tx, partId, latestSeconds, 'move');
}

export function assertNoteFits(notes: string, { limits }: Config, what = 'A note'): void {
  if ([...notes].length <= limits.noteCharacters) return;
  const limit = `${limits.noteCharacters.toLocaleString('en')} characters (MAX_NOTE_CHARACTERS)`;
  throw new Refusal('invalid', `${what} can be at most ${limit}. Shorten it, or make two of it.`);
}

export function assertMoveCount(count: number, { limits }: Config): void {
  if (count <= limits.movesPerPart) return;
  const limit = `${limits.movesPerPart.toLocaleString('en')} moves (MAX_MOVES_PER_PART)`;
  throw new Refusal('limit-reached', `A part can have at most ${limit}. Split it in two.`);
}

export async function assertRoomForMoves(tx: Transaction, config: Config, partId: string, extra = 1): Promise<void> {
  assertMoveCount((await tx.move.count({ where: { partId, deletedAt: null } })) + extra, config);
}
