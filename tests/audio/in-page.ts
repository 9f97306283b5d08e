// Runs in the browser, around the app's real audio engine. `engine.ts` bundles it and calls it.
import { PLAIN_LOOP, timeline } from '@runthrough/shared';
import { fetchBytes } from '../../apps/web/src/api/request.ts';
import { DecodedAudio } from '../../apps/web/src/audio/decoded-audio.ts';
import { Playback } from '../../apps/web/src/audio/playback.ts';
import { drillOnGrid, SAMPLE_RATE } from '../../apps/web/src/audio/sample-grid.ts';
import { sectionOfPart } from '../../apps/web/src/player/app-player.ts';

const audio = new DecodedAudio(fetchBytes);

function drillOf({ parts, tracks, settings }) {
  const sections = parts.map((part) =>
    sectionOfPart(
      part,
      tracks.find(({ id }) => id === part.trackId),
    ),
  );
  return { ...PLAIN_LOOP, ...settings, sections };
}

function asBase64(samples) {
  return new Uint8Array(samples.buffer).toBase64();
}

export async function decodeFile(url) {
  return asBase64((await audio.load(url)).getChannelData(0));
}

/** Renders a drill faster than real time. The clock is held every few seconds, so that scheduling has to keep up. */
export async function render({ seconds, startsAt, ...material }) {
  const context = new OfflineAudioContext(2, Math.round(seconds * SAMPLE_RATE), SAMPLE_RATE);
  const playback = new Playback({
    output: context.destination,
    audio,
    steps: timeline(drillOnGrid(drillOf(material))),
    startsAt,
  });
  let failure;
  playback.finished.catch((error) => {
    failure = error;
  });
  async function bookedPast(time) {
    while (playback.bookedUntil <= time && !failure) await new Promise((resolve) => setTimeout(resolve));
  }

  const HOLD_EVERY_SECONDS = 4;
  for (let at = HOLD_EVERY_SECONDS; at < seconds; at += HOLD_EVERY_SECONDS) {
    context
      .suspend(at)
      .then(() => bookedPast(at + HOLD_EVERY_SECONDS + 1))
      .then(() => context.resume());
  }
  await bookedPast(HOLD_EVERY_SECONDS + 1);
  const rendered = await context.startRendering();
  if (failure) throw failure;
  return asBase64(rendered.getChannelData(0));
}
