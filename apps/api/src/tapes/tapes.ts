import { fileKeys, type Prisma, queueTape, type Services, TAPE_FORMATS, type TapeRow } from '@runthrough/server';
import { formatMegabytes, type Score } from '@runthrough/shared';
import { type Part, type Routine, Tape, type TapeFormat } from '@runthrough/shared/api';
import { tapeFor } from '../access/tape-access.ts';
import { processingState } from '../http/processing-state.ts';
import { Refusal } from '../http/refusal.ts';
import { hashOf } from '../http/tokens.ts';
import type { Scope } from '../scope.ts';

/** A long tape takes minutes, so nobody may fill the queue alone. */
const MAX_UNFINISHED_TAPES = 8;

interface Order {
  routine: Routine;
  parts: Part[];
  title: string;
  format: TapeFormat;
  score: Score;
}

type Row = Omit<TapeRow, 'score'>;

/** Equal orders give one tape, whoever places them. */
export async function placeOrder(scope: Scope, { routine, parts, title, format, score }: Order): Promise<Tape> {
  const { db, user } = scope;
  assertFitsCache(scope, (score.seconds * TAPE_FORMATS[format].bitsPerSecond) / 8);
  const cues = routine.recordings.filter(({ id }) => score.cues.some(({ soundId }) => soundId === id));
  const content = {
    ...{ routineId: routine.id, title, album: routine.title, format },
    sourceIds: [...parts, ...cues].map(({ id }) => id),
    score: score as unknown as Prisma.JsonObject,
  };
  const fingerprint = hashOf(JSON.stringify(content));

  const unfinished = { makerId: user.id, status: 'processing', fingerprint: { not: fingerprint } } as const;
  if ((await db.tape.count({ where: unfinished })) >= MAX_UNFINISHED_TAPES) {
    throw new Refusal('too-many-requests', `${MAX_UNFINISHED_TAPES} of your tapes are still being made. Wait for one.`);
  }
  const { seconds: durationSeconds, chapters } = score;
  const isPrivate = cues.some((cue) => cue.isPrivate);
  const data = { ...content, fingerprint, durationSeconds, isPrivate, makerId: user.id };
  await db.tape.createMany({ data: { ...data, chapters: chapters.map((one) => ({ ...one })) }, skipDuplicates: true });
  const tape = await db.tape.update({ where: { fingerprint }, data: { orderedAt: new Date() }, omit: { score: true } });
  return presentTape(await withFile(scope, tape, tape.status !== 'ready'));
}

export async function readTape(scope: Scope, id: string): Promise<Tape> {
  return presentTape(await withFile(scope, await tapeFor(scope, id), false));
}

/** A tape whose file has left the cache is made again. */
async function withFile(services: Services, tape: Row, isDue: boolean): Promise<Row> {
  const isLost = tape.status === 'ready' && !(await services.files.has(fileKeys.tape(tape.id)));
  return isDue || isLost ? makeAgain(services, tape) : tape;
}

export async function makeAgain({ db, queue }: Services, tape: Row): Promise<Row> {
  const data = { status: 'processing', fraction: 0 } as const;
  if (tape.status !== 'processing') await db.tape.updateMany({ where: { id: tape.id, status: tape.status }, data });
  await queueTape(queue, tape);
  return tape.status === 'processing' ? tape : { ...tape, ...data };
}

/** The cache would drop a larger file as soon as it was made. */
function assertFitsCache({ config: { limits } }: Services, bytes: number): void {
  if (bytes <= limits.cacheBytes) return;
  throw new Refusal(
    'limit-reached',
    `This file would take ${formatMegabytes(bytes)}, and this server has ${formatMegabytes(limits.cacheBytes)} for tapes (CACHE_MB).`,
  );
}

function presentTape(tape: Row): Tape {
  const { id, routineId, title, format, fraction, durationSeconds } = tape;
  const whenReady = (rest: string) => (tape.status === 'ready' ? `/api/v1/tapes/${id}/${rest}` : null);
  return {
    ...{ id, routineId, title, format, fraction, durationSeconds },
    ...processingState(tape),
    chapters: Tape.shape.chapters.parse(tape.chapters),
    audioUrl: whenReady('audio'),
    downloadUrl: whenReady('download'),
    artworkUrl: `/api/v1/tapes/${id}/artwork`,
  };
}
