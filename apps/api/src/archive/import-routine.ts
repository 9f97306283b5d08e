import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { UnusableMedia } from '@runthrough/server';
import { importTooLargeMessage } from '@runthrough/shared';
import type { ArchivedFile, Destination, Routine, RoutineArchive } from '@runthrough/shared/api';
import type { FastifyRequest } from 'fastify';
import { troupeOfDestination } from '../folders/destination.ts';
import { type IncomingFile, receiveFile } from '../http/receive-file.ts';
import { Refusal } from '../http/refusal.ts';
import { type Original, withNewOriginals } from '../originals/new-originals.ts';
import { assertWithinQuota } from '../originals/quota.ts';
import type { Scope } from '../scope.ts';
import type { RecordingPlan } from './archived-recordings.ts';
import type { VideoPlan } from './archived-videos.ts';
import { buildRoutine, gridsIn } from './build-routine.ts';
import { readManifest } from './read-manifest.ts';
import { badArchive, withZip, type ZippedFile } from './read-zip.ts';
import { MANIFEST_NAME } from './write-zip.ts';

type Named = ArchivedFile & { noun: 'song' | 'video' | 'recording' };

/** A zip lists its files at its end, so it is streamed to disk first, and each original from there to the store. */
export async function importRoutine(request: FastifyRequest, destination: Destination): Promise<Routine> {
  const { scope } = request;
  const troupeId = await troupeOfDestination(scope, destination);
  const reception = { maxBytes: scope.config.limits.importBytes, tooLarge: tooLarge(scope) };

  return scope.files.withDraft(async (path) => {
    await receiveFile(request, reception, ({ content }) => pipeline(content, createWriteStream(path)));
    return withZip(path, async (files) => {
      const contents = await readManifest(files.get(MANIFEST_NAME), scope.config);
      await assertRoomFor(scope, troupeId, contents);
      return withNewOriginals(scope, troupeId, async (originals) => {
        const songs = new Map<string, Original>();
        for (const song of contents.tracks)
          songs.set(song.id, await unpack({ ...song, noun: 'song' }, files, originals.store));
        const videos: VideoPlan[] = [];
        for (const video of contents.videos) {
          videos.push({ ...video, original: await unpack({ ...video, noun: 'video' }, files, originals.storeVideo) });
        }
        const recordings: RecordingPlan[] = [];
        for (const recording of contents.recordings) {
          const original = await unpack({ ...recording, noun: 'recording' }, files, originals.storeRecording);
          recordings.push({ ...recording, original });
        }
        return buildRoutine(scope, originals, {
          troupeId,
          folderId: destination.folderId,
          contents,
          songs,
          videos,
          recordings,
          grids: gridsIn(contents),
        });
      });
    });
  });
}

/** The sizes can be trusted: a file is only read if the zip gives it the same size, and never beyond that. */
async function assertRoomFor(
  scope: Scope,
  troupeId: string,
  { tracks, videos, recordings }: RoutineArchive,
): Promise<void> {
  const { limits } = scope.config;
  const totalBytes = [...tracks, ...videos, ...recordings].reduce((sum, file) => sum + file.sizeBytes, 0);
  if (totalBytes > limits.importBytes) throw tooLarge(scope);
  const song = tracks.find(({ sizeBytes }) => sizeBytes > limits.audioBytes);
  if (song) throw naming({ ...song, noun: 'song' }, new UnusableMedia('too-large', limits));
  const recording = recordings.find(({ sizeBytes }) => sizeBytes > limits.audioBytes);
  if (recording) throw naming({ ...recording, noun: 'recording' }, new UnusableMedia('too-large', limits));
  const video = videos.find(({ sizeBytes }) => sizeBytes > limits.videoBytes);
  if (video) throw naming({ ...video, noun: 'video' }, new UnusableMedia('video-too-large', limits));
  await assertWithinQuota(scope.db, scope.config, troupeId, totalBytes);
}

/** Other zip programs respell names that are not ASCII, so a file is also known by its folder, number and size. */
function fileOf(named: Named, files: Map<string, ZippedFile>): ZippedFile {
  const numbered = named.path.slice(0, named.path.indexOf(' ') + 1);
  const file =
    files.get(named.path) ??
    [...files].find(([path, { sizeBytes }]) => path.startsWith(numbered) && sizeBytes === named.sizeBytes)?.[1];
  if (!file) throw badArchive(`The ${named.noun} “${named.title}” is missing from this zip.`);
  if (file.sizeBytes !== named.sizeBytes) throw altered(named);
  return file;
}

async function unpack<Stored>(
  named: Named,
  files: Map<string, ZippedFile>,
  store: (file: IncomingFile, verify: (sha256: string) => void) => Promise<Stored>,
): Promise<Stored> {
  const verify = (sha256: string) => {
    if (sha256 !== named.sha256) throw altered(named);
  };
  try {
    return {
      ...(await store({ fileName: named.fileName, content: fileOf(named, files).content() }, verify)),
      title: named.title,
    };
  } catch (error) {
    throw error instanceof UnusableMedia ? naming(named, error) : error;
  }
}

function naming({ noun, title }: Named, error: UnusableMedia): UnusableMedia {
  return Object.assign(error, { message: `The ${noun} “${title}” cannot be imported. ${error.message}` });
}

function altered({ noun, title }: Named): Refusal {
  return badArchive(`The file of the ${noun} “${title}” is not the one that was exported.`);
}

function tooLarge({ config }: Scope): Refusal {
  return new Refusal('too-large', importTooLargeMessage(config.limits.importBytes));
}
