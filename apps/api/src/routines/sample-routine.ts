import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { PART_COLORS } from '@runthrough/shared';
import type { Routine } from '@runthrough/shared/api';
import { SAMPLE_ROUTINE, sampleSongWav } from '@runthrough/shared/sample';
import { personalTroupeId } from '../accounts/personal-troupe.ts';
import type { Scope } from '../scope.ts';
import { withStoredOriginal } from '../tracks/store-original.ts';
import { readRoutine } from './routines.ts';

/** The song takes the same road as an upload, so the sample is a routine like any other. */
export async function createSampleRoutine(scope: Scope): Promise<Routine> {
  const { title, subtitle, parts } = SAMPLE_ROUTINE;
  const troupeId = await personalTroupeId(scope.db, scope.user);
  const song = { fileName: `${title}.wav`, content: Readable.from(withoutBlocking(sampleSongWav())) };

  const track = await withStoredOriginal(scope, troupeId, song, async (tx, original) => {
    const { id: routineId } = await tx.routine.create({ data: { title, subtitle, troupeId } });
    const created = await tx.track.create({ data: { ...original, routineId } });
    for (const [position, { moves, ...part }] of parts.entries()) {
      await tx.part.create({
        data: {
          ...part,
          routineId,
          position,
          trackId: created.id,
          color: PART_COLORS[position] ?? PART_COLORS[0],
          moves: { create: moves.map((move, movePosition) => ({ ...move, position: movePosition })) },
        },
      });
    }
    return created;
  });
  return readRoutine(scope, track.routineId);
}

async function* withoutBlocking(pieces: Iterable<Uint8Array>) {
  for (const piece of pieces) {
    yield piece;
    await nextTurn();
  }
}
