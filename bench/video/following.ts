import { loadEngine, samplesFrom } from '../../tests/audio/engine.ts';
import { MARK_DELAY_SECONDS, markedSongFile, markTimes } from '../../tests/audio/measure.ts';
import { launchChromium, signIn } from '../../tests/support/chromium.ts';
import { signUp } from '../../tests/support/client.ts';
import { launchService } from '../../tests/support/launch-service.ts';
import { makeFile } from '../../tests/support/media.ts';
import { aside, atMost, percentile } from '../figure.ts';

const PART = { startSeconds: 4, endSeconds: 7.5 };
const MARKS_A_PASS = 4;
const PASSES = 6;

/** The video has to seek back at each seam, which the music does not wait for. */
const UNDER_WAY_SECONDS = 0.5;

const DRILLS = {
  'at 100%': {},
  'at 75%': { speedPercent: 75 },
  'in a ramp from 50% to 150%, with countdowns': {
    ramp: { startPercent: 50, targetPercent: 150, stepPercent: 20, passesPerStep: 1 },
    ...{ countdownSeconds: 1, countdownEveryPass: true, tickSound: 'none' },
  },
};

export async function* followingTheMusic() {
  const service = await launchService({});
  const browser = await launchChromium(['--autoplay-policy=no-user-gesture-required']);
  try {
    const api = await signUp(service);
    const track = await api.addTrack(await api.newRoutine(), await markedSongFile(12));
    const part = await api.addPart(track, PART);
    const { id } = await api.addVideo(
      part,
      await makeFile('busy.mkv', '-f lavfi -i testsrc2=s=1280x720:r=30:d=10 -c:v mjpeg -q:v 8'),
    );
    const video = await api.patch(`/videos/${id}`, { offsetSeconds: 0.45 });

    for (const [name, drill] of Object.entries(DRILLS)) {
      // The recorder is a worklet that the app's security policy would refuse.
      const page = await browser.newPage({ baseURL: service.origin, bypassCSP: true });
      await signIn(page, api.user);
      const engine = await loadEngine(page, new URL('in-page.ts', import.meta.url));
      const { sound, frames } = await engine.call('play', {
        video,
        parts: [part],
        tracks: [track],
        settings: { ...drill, passes: PASSES },
      });
      await page.close();

      const errors = errorsMs(markTimes(samplesFrom(sound)), frames, video.offsetSeconds);
      yield atMost(
        `Picture against sound ${name}: worst of ${errors.length} frames`,
        errors.length > 0 ? Math.max(...errors) : Number.NaN,
        50,
        'ms',
      );
      yield aside('  the median', percentile(errors, 50), 'ms');
    }
  } finally {
    await browser.close();
    await service.stop();
  }
}

/** The marks that were heard give each pass its start and its speed, with no word from the player. */
function errorsMs(marks, frames, offsetSeconds) {
  if (marks.length !== PASSES * MARKS_A_PASS) return [];
  return Array.from({ length: PASSES }, (_, pass) =>
    marks.slice(pass * MARKS_A_PASS, (pass + 1) * MARKS_A_PASS),
  ).flatMap((heard) => {
    const stretch = (heard.at(-1) - heard[0]) / (MARKS_A_PASS - 1);
    const clockOf = (trackSeconds) => heard[0] + (trackSeconds - PART.startSeconds - MARK_DELAY_SECONDS) * stretch;
    return frames
      .filter(
        ({ clockSeconds }) =>
          clockSeconds > clockOf(PART.startSeconds) + UNDER_WAY_SECONDS &&
          clockSeconds < clockOf(PART.endSeconds) - 0.05,
      )
      .map(({ mediaTime, clockSeconds }) => 1000 * Math.abs(clockSeconds - clockOf(offsetSeconds + mediaTime)));
  });
}
