import { MARK_DELAY_SECONDS, markedSongFile, markTimes } from '../tests/audio/measure.ts';
import { signUp } from '../tests/support/client.ts';
import { launchService } from '../tests/support/launch-service.ts';
import { decode, sampleSongFile } from '../tests/support/media.ts';
import { aside, atMost } from './figure.ts';

const PART = { startSeconds: 2.75, endSeconds: 5.7 };

export async function* tapesBenchmark() {
  const service = await launchService({});
  try {
    const api = await signUp(service);
    async function make(part, order) {
      const startedAtMs = performance.now();
      const tape = await api.settled(`/tapes/${(await api.post(`/parts/${part.id}/tapes`, order)).id}`);
      return { ...tape, waitSeconds: (performance.now() - startedAtMs) / 1000 };
    }
    async function worstStartMs(part, order) {
      const { chapters, audioUrl } = await make(part, order);
      const heard = markTimes(await decode(await api.bytes(audioUrl)));
      const errors = chapters.map(({ musicStartSeconds, speedPercent }) => {
        const planned = musicStartSeconds + ((3 + MARK_DELAY_SECONDS - PART.startSeconds) * 100) / speedPercent;
        return Math.min(...heard.map((seconds) => Math.abs(seconds - planned)));
      });
      return 1000 * Math.max(...errors);
    }

    const marked = await api.addPart(await api.addTrack(await api.newRoutine(), await markedSongFile(7)), PART);
    const percents = (from, to) => Array.from({ length: to - from + 1 }, (_, step) => (from + step) / 100);
    for (const [from, to] of [
      [50, 200],
      [25, 49],
    ]) {
      const worst = await worstStartMs(marked, { rates: percents(from, to), restSeconds: 0.3 });
      yield atMost(`Worst start of a pass, at each speed from ${from}% to ${to}%`, worst, 5, 'ms');
    }
    const hour = { speedPercent: 80, fillSeconds: 3600 };
    yield atMost('Worst start in an hour at 80%, with no rests', await worstStartMs(marked, hour), 5, 'ms');

    const track = await api.addTrack(await api.newRoutine(), await sampleSongFile());
    await api.settled(`/tracks/${track.id}/grid`);
    const verse = await api.addPart(track, { startSeconds: 8, endSeconds: 24 });
    for (const speedPercent of [100, 75])
      yield aside(
        `Wait for two minutes of music at ${speedPercent}%`,
        (await make(verse, { speedPercent })).waitSeconds,
        's',
      );
  } finally {
    await service.stop();
  }
}
