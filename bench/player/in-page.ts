// Runs in the browser: the real player on a live audio context, with a recorder on its output.
import { fetchBytes } from '../../apps/web/src/api/request.ts';
import { DecodedAudio } from '../../apps/web/src/audio/decoded-audio.ts';
import { Player } from '../../apps/web/src/audio/player.ts';
import { asBase64, drillOf } from '../../tests/audio/in-page/offline.ts';
import { census } from './in-page-census.ts';
import { attachRecorder } from './in-page-recorder.ts';

export { render } from '../../tests/audio/in-page/offline.ts';

const player = new Player(new DecodedAudio(fetchBytes));
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
let recorder;
let tap;

async function until(isSo) {
  for (const deadline = performance.now() + 60_000; !isSo(); await pause(2)) {
    if (player.state.error || performance.now() > deadline) throw new Error(player.state.error ?? `Never: ${isSo}`);
  }
}

const button = Object.assign(document.createElement('button'), { id: 'play', textContent: 'Play' });
button.style = 'position: fixed; inset: 0; z-index: 99';
document.body.append(button);
button.onclick = async ({ timeStamp }) => {
  if (!recorder) recorder = await attachRecorder(player.device.wake().input);
  // From the browser's stamp on the touch to the audio clock, as both stand now.
  tap = { clockSeconds: player.device.wake().input.context.currentTime - (performance.now() - timeStamp) / 1000 };
  recorder.restart();
  player.play();
};

/** Loads a part, and waits until the last one has died away. */
export async function cue(material) {
  tap = undefined;
  const drill = drillOf(material);
  player.load('bench', drill);
  await player.prepare(drill);
  await pause(300);
}

export async function timeToSoundMs() {
  await until(() => tap && recorder.firstSoundSeconds() !== undefined);
  return 1000 * (recorder.firstSoundSeconds() - tap.clockSeconds) + deviceDelayMs();
}

export function deviceDelayMs() {
  return 1000 * (player.device.speaker.input.context.currentTime - player.device.heardTime);
}

export async function recordWhileBlocking({ blockMs, freeMs }) {
  await until(() => player.state.status === 'playing');
  while (player.state.status !== 'paused') {
    for (const end = performance.now() + blockMs; performance.now() < end; );
    await pause(freeMs);
  }
  return asBase64(recorder.samples());
}

export async function switchParts({ parts, tracks, settings, switches }) {
  await until(() => tap);
  recorder.stop();
  for (let index = 0; index < switches; index++) {
    player.load(
      'bench',
      drillOf({ parts: [parts[index % parts.length]], tracks, settings: settings[index % settings.length] }),
    );
    player.play();
    await until(() => player.state.status === 'playing');
    await pause(60);
  }
  player.pause();
  await pause(1000);
  return census();
}

/** Returns the most bytes that were alive at once. The last seek is to just before the end, to cross the loop's seam. */
export async function seekThrough({ stretchedBy, seeks, ...material }) {
  await until(() => tap);
  recorder.stop();
  Object.defineProperty(player.device, 'stretchedBy', { value: stretchedBy, configurable: true });
  player.load('bench', drillOf(material));
  player.play();
  const [{ id: sectionId, endSeconds }] = material.parts;
  let mostBytes = 0;
  for (let seek = 1; seek <= seeks; seek++) {
    const seconds = (seek / seeks) * (endSeconds - 0.3);
    player.seek({ pass: 0, phase: 'music', place: { sectionId, seconds } });
    await until(() => player.now().cursor.pass > 0 || player.now().cursor.place.seconds > seconds + 0.2);
    mostBytes = Math.max(mostBytes, (await census()).bytes);
  }
  await until(() => player.now().cursor.pass > 0);
  return mostBytes;
}
