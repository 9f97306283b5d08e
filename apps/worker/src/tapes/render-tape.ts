import { open, writeFile } from 'node:fs/promises';
import { type Excerpt, type MixTask, neededRangesOf } from '@runthrough/mixer';
import { runTool, UnusableMedia } from '@runthrough/server';
import type { Score } from '@runthrough/shared';
import type { TapeFormat } from '@runthrough/shared/api';
import { playbackFormat } from '../audio/aac.ts';
import { timeLimitSeconds } from '../audio/time-limit.ts';
import type { JobContext } from '../job-handler.ts';
import { type Ask, SpareThreads } from '../spare-threads.ts';
import { threadScript } from '../thread-scripts.ts';
import { appendExcerpts } from './decode-excerpts.ts';
import { evenedOut } from './even-out.ts';
import { tagsOf, tapeArguments } from './tape-arguments.ts';

const threads = new SpareThreads(threadScript('mixer'));

interface Order {
  title: string;
  album: string;
  format: TapeFormat;
  score: Score;
  outputPath: string;
  onProgress(fraction: number): Promise<void>;
}

/** Decodes what a score uses into a scratch file, mixes that in a thread, and encodes the mix as it comes. */
export async function renderTape(context: JobContext, order: Order): Promise<void> {
  const sounds = await soundsOf(context, order.score);
  const { sampleRate } = playbackFormat(sounds[0] ?? { sampleRate: 48_000, channels: 2 });
  const needs = neededRangesOf(order.score, sampleRate);

  await context.files.withDraft(async (path) => {
    const file = await open(path, 'a+');
    try {
      const excerpts: Excerpt[] = [];
      for (const sound of sounds)
        excerpts.push(...(await appendExcerpts(context, file, sound, needs.get(sound.id) ?? [], sampleRate)));
      const score = order.score.evensOut
        ? await evenedOut(context, order.score, { path, excerpts, sampleRate })
        : order.score;
      await encode(context, order, { score, sampleRate, file: file.fd, excerpts });
    } finally {
      await file.close();
    }
  });
}

/** Songs first, in the order in which they are heard. */
async function soundsOf({ db, config }: JobContext, { music, cues }: Score) {
  const ids = [...new Set([...music, ...cues].map(({ soundId }) => soundId))];
  const query = { where: { id: { in: ids }, deletedAt: null } };
  const rows = [...(await db.track.findMany(query)), ...(await db.recording.findMany(query))];
  if (rows.length < ids.length) throw new UnusableMedia('sound-deleted', config.limits);
  return rows.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
}

function encode({ files, config, signal }: JobContext, order: Order, task: MixTask): Promise<unknown> {
  return files.withDraft(async (tagsPath) => {
    await writeFile(tagsPath, tagsOf(order, task.score));
    return threads.use(signal, (ask) =>
      runTool({
        tool: config.ffmpegPath,
        args: tapeArguments(order.format, task.sampleRate, tagsPath, order.outputPath),
        input: mixedBlocks(ask, task, order.onProgress),
        timeoutSeconds: timeLimitSeconds(task.score.seconds),
        signal,
      }),
    );
  });
}

/** The thread mixes one block while ffmpeg encodes the one before. */
async function* mixedBlocks(ask: Ask, task: MixTask, onProgress: Order['onProgress']): AsyncGenerator<Uint8Array> {
  const totalSamples = 2 * task.score.seconds * task.sampleRate;
  let samples = 0;
  for (let block = await ask<Float32Array | null>(task); block; ) {
    const next = ask<Float32Array | null>('more');
    // Should ffmpeg give up, nothing is left to wait for this.
    next.catch(() => undefined);
    yield new Uint8Array(block.buffer);
    samples += block.length;
    await onProgress(Math.min(1, samples / totalSamples));
    block = await next;
  }
}
