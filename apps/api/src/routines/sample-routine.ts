import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { PART_COLORS } from '@runthrough/shared';
import type { Routine } from '@runthrough/shared/api';
import { SAMPLE_ROUTINE, sampleSongWav } from '@runthrough/shared/sample';
import { personalTroupeId } from '../accounts/personal-troupe.ts';
import { buildRoutine, NOTHING_PERSONAL } from '../archive/build-routine.ts';
import { withNewOriginals } from '../originals/new-originals.ts';
import type { Scope } from '../scope.ts';

/** The song takes the same road as an upload, so the sample is a routine like any other. */
export async function createSampleRoutine(scope: Scope): Promise<Routine> {
  const { title, subtitle } = SAMPLE_ROUTINE;
  const troupeId = await personalTroupeId(scope.db, scope.user);
  return withNewOriginals(scope, troupeId, async (originals) => {
    const content = Readable.from(withoutBlocking(sampleSongWav()));
    const song = await originals.store({ fileName: `${title}.wav`, content });
    const parts = SAMPLE_ROUTINE.parts.map((part, index) => ({
      ...part,
      ...NOTHING_PERSONAL,
      id: randomUUID(),
      trackId: song.id,
      color: PART_COLORS[index] ?? PART_COLORS[0],
      moves: part.moves.map((move) => ({ ...move, typeId: null, dancers: [] })),
      markers: [],
    }));
    const contents = { title, subtitle, parts, moveTypes: [], playerSettings: null };
    return buildRoutine(scope, originals, { troupeId, contents, songs: new Map([[song.id, song]]) });
  });
}

async function* withoutBlocking(pieces: Iterable<Uint8Array>) {
  for (const piece of pieces) {
    yield piece;
    await nextTurn();
  }
}
