import { buffer } from 'node:stream/consumers';
import type { Config } from '@runthrough/server';
import { formatMegabytes, isLongEnoughForPart, MEGABYTE } from '@runthrough/shared';
import { ARCHIVE_FORMAT, ARCHIVE_VERSION, RoutineArchive } from '@runthrough/shared/api';
import { z } from 'zod';
import { MAX_COMMENTS_PER_PART } from '../comments/comments.ts';
import { Refusal } from '../http/refusal.ts';
import { MAX_MARKERS_PER_PART } from '../markers/markers.ts';
import { assertMoveCount, assertNoteFits } from '../moves/move-rules.ts';
import { assertPartCount } from '../parts/part-rules.ts';
import { MAX_LOOPS_PER_PART } from '../player/loops.ts';
import { MAX_RECORDINGS_PER_ROUTINE } from '../recordings/recording-rules.ts';
import { MAX_VIDEOS_PER_ROUTINE } from '../videos/upload-video.ts';
import { badArchive, type ZippedFile } from './read-zip.ts';
import { MANIFEST_NAME } from './write-zip.ts';

/** It is the one file that is read into memory. This is room for some 100,000 moves. */
const MAX_MANIFEST_BYTES = 32 * MEGABYTE;

const Header = z.object({ format: z.literal(ARCHIVE_FORMAT), version: z.number() });

/** The routine that a zip describes, if it is sound and within this server's limits. */
export async function readManifest(file: ZippedFile | undefined, config: Config): Promise<RoutineArchive> {
  if (!file) throw badArchive(`This zip is not a Runthrough export: it has no ${MANIFEST_NAME}.`);
  if (file.sizeBytes > MAX_MANIFEST_BYTES) {
    throw new Refusal('too-large', `The zip's ${MANIFEST_NAME} is larger than ${formatMegabytes(MAX_MANIFEST_BYTES)}.`);
  }
  const json = parseJson(await buffer(file.content()));
  const header = Header.safeParse(json).data;
  if (!header) throw badArchive(`This zip is not a Runthrough export: its ${MANIFEST_NAME} is of another kind.`);
  if (header.version > ARCHIVE_VERSION) {
    const versions = `It has format version ${header.version}, and this server reads up to ${ARCHIVE_VERSION}`;
    throw new Refusal('newer-archive', `This zip comes from a newer Runthrough. ${versions}. Update the server first.`);
  }

  const { data, error } = RoutineArchive.safeParse(json);
  if (!data) throw flaw(`${error.issues[0]?.path.join('.')} is not valid (${error.issues[0]?.message})`);
  assertConsistent(data);
  assertWithinLimits(data, config);
  return data;
}

/** Someone may have mended it by hand, and Windows editors save with a byte-order mark, some in UTF-16. */
function parseJson(bytes: Buffer): unknown {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  try {
    return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch (error) {
    throw flaw(error instanceof SyntaxError ? `it is not JSON (${error.message})` : 'it is not saved as UTF-8');
  }
}

function assertConsistent({ tracks, parts, moveTypes, recordings }: RoutineArchive): void {
  const [trackIds, typeIds] = [idsOf(tracks), idsOf(moveTypes)];
  idsOf(parts);
  for (const { title, partId, moveIndex, trim } of recordings) {
    const part = parts.find(({ id }) => id === partId);
    if ((partId && !part) || (moveIndex !== null && !part?.moves[moveIndex]))
      throw flaw(`the recording “${title}” belongs to a part or a move that is not listed`);
    if (trim && trim.endSeconds <= trim.startSeconds) throw flaw(`the recording “${title}” is trimmed to nothing`);
  }
  for (const part of parts) {
    const name = `the part “${part.title}”`;
    if (!trackIds.has(part.trackId)) throw flaw(`${name} lies on a song that is not listed`);
    if (!isLongEnoughForPart(part)) throw flaw(`${name} does not end after it starts`);
    if (part.moves.some(({ typeId }) => typeId && !typeIds.has(typeId)))
      throw flaw(`${name} uses a move type that is not listed`);
    if (part.markers.some(({ startSeconds, endSeconds }) => endSeconds !== null && endSeconds <= startSeconds)) {
      throw flaw(`${name} has a marker that does not end after it starts`);
    }
    if (part.markers.length > MAX_MARKERS_PER_PART) throw flaw(`${name} has over ${MAX_MARKERS_PER_PART} markers`);
    if (part.comments.length > MAX_COMMENTS_PER_PART) throw flaw(`${name} has over ${MAX_COMMENTS_PER_PART} comments`);
    if (part.loops.length > MAX_LOOPS_PER_PART) throw flaw(`${name} has over ${MAX_LOOPS_PER_PART} loops`);
  }
}

function assertWithinLimits({ parts, videos, recordings }: RoutineArchive, config: Config): void {
  if (recordings.length > MAX_RECORDINGS_PER_ROUTINE)
    throw flaw(`it has over ${MAX_RECORDINGS_PER_ROUTINE} recordings`);
  if (videos.length > MAX_VIDEOS_PER_ROUTINE) throw flaw(`it has over ${MAX_VIDEOS_PER_ROUTINE} videos`);
  for (const { text } of videos.flatMap(({ comments }) => comments)) assertNoteFits(text, config, 'A comment');
  assertPartCount(parts.length, config);
  for (const { moves, comments, privateNotes } of parts) {
    assertNoteFits(privateNotes, config);
    for (const { text } of comments) assertNoteFits(text, config, 'A comment');
    assertMoveCount(moves.length, config);
    for (const { notes } of moves) assertNoteFits(notes, config);
  }
}

function idsOf(items: { id: string }[]): Set<string> {
  const ids = new Set(items.map(({ id }) => id));
  if (ids.size < items.length) throw flaw('two things share an id');
  return ids;
}

function flaw(what: string): Refusal {
  return badArchive(`The zip's ${MANIFEST_NAME} is damaged: ${what}.`);
}
