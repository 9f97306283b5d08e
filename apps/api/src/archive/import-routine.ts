import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { UnusableMedia } from '@runthrough/server';
import { importTooLargeMessage } from '@runthrough/shared';
import type { Destination, Routine, RoutineArchive } from '@runthrough/shared/api';
import type { FastifyRequest } from 'fastify';
import { troupeOfDestination } from '../folders/destination.ts';
import { receiveFile } from '../http/receive-file.ts';
import { Refusal } from '../http/refusal.ts';
import type { Scope } from '../scope.ts';
import { assertWithinQuota } from '../tracks/quota.ts';
import { type NewOriginals, type Original, withNewOriginals } from '../tracks/store-original.ts';
import { buildRoutine, gridsIn } from './build-routine.ts';
import { readManifest } from './read-manifest.ts';
import { badArchive, withZip, type ZippedFile } from './read-zip.ts';
import { MANIFEST_NAME } from './write-zip.ts';

type Song = RoutineArchive['tracks'][number];

/** A zip lists its files at its end, so it is streamed to disk first, and each song from there to the store. */
export async function importRoutine(request: FastifyRequest, destination: Destination): Promise<Routine> {
  const { scope } = request;
  const troupeId = await troupeOfDestination(scope, destination);
  const reception = { maxBytes: scope.config.limits.importBytes, tooLarge: tooLarge(scope) };

  return scope.files.withDraft(async (path) => {
    await receiveFile(request, reception, ({ content }) => pipeline(content, createWriteStream(path)));
    return withZip(path, async (files) => {
      const contents = await readManifest(files.get(MANIFEST_NAME), scope.config);
      await assertRoomFor(scope, troupeId, contents.tracks);
      return withNewOriginals(scope, troupeId, async (originals) => {
        const songs = new Map<string, Original>();
        for (const song of contents.tracks) songs.set(song.id, await unpack(originals, song, fileOf(song, files)));
        return buildRoutine(scope, originals, {
          troupeId,
          folderId: destination.folderId,
          contents,
          songs,
          grids: gridsIn(contents),
        });
      });
    });
  });
}

/** The sizes can be trusted: a file is only read if the zip gives it the same size, and never beyond that. */
async function assertRoomFor(scope: Scope, troupeId: string, songs: Song[]): Promise<void> {
  const { limits } = scope.config;
  const totalBytes = songs.reduce((sum, song) => sum + song.sizeBytes, 0);
  if (totalBytes > limits.importBytes) throw tooLarge(scope);
  const huge = songs.find((song) => song.sizeBytes > limits.audioBytes);
  if (huge) throw naming(huge, new UnusableMedia('too-large', limits));
  await assertWithinQuota(scope.db, scope.config, troupeId, totalBytes);
}

/** Other zip programs respell names that are not ASCII, so a song is also known by its folder, number and size. */
function fileOf(song: Song, files: Map<string, ZippedFile>): ZippedFile {
  const numbered = song.path.slice(0, song.path.indexOf(' ') + 1);
  const file =
    files.get(song.path) ??
    [...files].find(([path, { sizeBytes }]) => path.startsWith(numbered) && sizeBytes === song.sizeBytes)?.[1];
  if (!file) throw badArchive(`The song “${song.title}” is missing from this zip.`);
  if (file.sizeBytes !== song.sizeBytes) throw altered(song);
  return file;
}

async function unpack(originals: NewOriginals, song: Song, file: ZippedFile): Promise<Original> {
  const verify = (sha256: string) => {
    if (sha256 !== song.sha256) throw altered(song);
  };
  try {
    return {
      ...(await originals.store({ fileName: song.fileName, content: file.content() }, verify)),
      title: song.title,
    };
  } catch (error) {
    throw error instanceof UnusableMedia ? naming(song, error) : error;
  }
}

function naming(song: Song, error: UnusableMedia): UnusableMedia {
  return Object.assign(error, { message: `The song “${song.title}” cannot be imported. ${error.message}` });
}

function altered(song: Song): Refusal {
  return badArchive(`The file of the song “${song.title}” is not the one that was exported.`);
}

function tooLarge({ config }: Scope): Refusal {
  return new Refusal('too-large', importTooLargeMessage(config.limits.importBytes));
}
