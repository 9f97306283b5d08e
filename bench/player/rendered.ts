import { STARTS_AT } from '../../tests/audio/engine.ts';
import { centsOff, largestDifference } from '../../tests/audio/measure.ts';
import { noiseFile, RATE } from '../../tests/support/media.ts';
import { aside, atMost } from '../figure.ts';
import { meanOf, passErrorsMs, worstOf } from './pass-times.ts';

export async function* fullSpeed({ api, engine }) {
  const passes = 200;
  const track = await api.addTrack(await api.newRoutine(), await noiseFile(20));
  const part = await api.addPart(track, { startSeconds: 12.3456, endSeconds: 13.0789 });
  const sound = await engine.render({ parts: [part], tracks: [track], settings: { passes }, seconds: 148 });

  // Noise matches itself at one offset only, so the first pass can be looked for in each of the others.
  const passFrames = Math.round(part.endSeconds * RATE) - Math.round(part.startSeconds * RATE);
  const body = (firstFrame) => sound.subarray(firstFrame, firstFrame + passFrames - RATE / 200);
  const firstFrame = Math.round(STARTS_AT * RATE);
  const offsets = Array.from({ length: 401 }, (_, index) => Math.ceil(index / 2) * (index % 2 ? 1 : -1));
  const slips = Array.from({ length: passes }, (_, pass) =>
    offsets.find((offset) => largestDifference(body(firstFrame), body(firstFrame + pass * passFrames + offset)) < 1e-4),
  );
  const endSlip = sound.findLastIndex((sample) => sample !== 0) + 1 - firstFrame - passes * passFrames;
  yield atMost(`100%, ${passes} passes: gap or drift`, worstOf([...slips, endSlip]), 0, 'samples');
}

export async function* otherSpeeds({ api, track, engine }) {
  const [passes, partSeconds] = [50, 0.937];
  const part = await api.addPart(track, { startSeconds: 12, endSeconds: 12 + partSeconds });

  for (const stretchedBy of ['device', 'server']) {
    for (const speedPercent of [50, 75, 125]) {
      const passSeconds = (partSeconds * 100) / speedPercent;
      const settings = { passes, speedPercent };
      const sound = await engine.render({
        parts: [part],
        tracks: [track],
        settings,
        stretchedBy,
        seconds: passes * passSeconds + 1,
      });

      const errors = passErrorsMs(sound, { passes, partSeconds, speedPercent, startsAt: STARTS_AT });
      const cents = errors.map((_, pass) =>
        centsOff(sound, STARTS_AT + (pass + 0.25) * passSeconds, STARTS_AT + (pass + 0.75) * passSeconds),
      );
      const name = `${speedPercent}% on the ${stretchedBy}, ${passes} passes`;
      yield atMost(`${name}: worst start`, worstOf(errors), 5, 'ms');
      yield atMost(
        `${name}: drift, first ten to last ten`,
        Math.abs(meanOf(errors.slice(-10)) - meanOf(errors.slice(0, 10))),
        0.5,
        'ms',
      );
      yield atMost(`${name}: worst pitch`, worstOf(cents), 5, 'cents');
    }
  }
}

export async function* serverWait({ api }) {
  const { tracks } = await api.post('/routines/sample');
  const { stretchedUrl } = await api.settled(`/tracks/${tracks[0].id}`);
  const times = [];
  for (const speedPercent of [74, 75, 76]) {
    const start = performance.now();
    await api.bytes(`${stretchedUrl}?speedPercent=${speedPercent}&startSeconds=23&endSeconds=41`);
    times.push(performance.now() - start);
  }
  yield aside('The wait for a 16 s part at 75% from the server: best of 3', Math.min(...times) / 1000, 's');
}
