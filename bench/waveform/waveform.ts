import { LOOK_CHOICES } from '@runthrough/shared';
import { engineScript } from '../../tests/audio/engine.ts';
import { launchChromium } from '../../tests/support/chromium.ts';
import { aside, percentile, under } from '../figure.ts';

const SCREENS = {
  phone: { width: 358, height: 100, ratio: 3 },
  laptop: { width: 1200, height: 150, ratio: 1 },
};

/** The whole track, down to the closest that the clipper zooms. */
const VIEW_SECONDS = [3600, 240, 16, 1];

const LOOKS = LOOK_CHOICES.shape.flatMap((shape) => [
  ...LOOK_CHOICES.paint.map((paint) => ({ shape, paint })),
  { shape, playedColor: 'spectral', unplayedColor: 'faded', channels: 'stereo', movement: 'both', edges: 'damped' },
]);

export async function* waveformBenchmark() {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.evaluate(await engineScript(new URL('in-page.ts', import.meta.url)));
    for (const [name, screen] of Object.entries(SCREENS)) {
      const cases = [];
      for (const look of LOOKS) {
        for (const viewSeconds of VIEW_SECONDS) {
          const times = await page.evaluate((task) => window.engine.timeFrames(task), { ...screen, look, viewSeconds });
          const medianOf = (field) =>
            percentile(
              times.map((time) => time[field]),
              50,
            );
          cases.push({ look, drawnMs: medianOf('drawnMs'), rasteredMs: medianOf('rasteredMs') });
        }
      }
      const worst = (field, among = cases) => among.reduce((most, each) => (each[field] > most[field] ? each : most));
      const plain = cases.filter(({ look }) => look === LOOKS[0]);
      const { look, rasteredMs } = worst('rasteredMs');
      yield under(`A frame on a ${name}, in the slowest look and zoom`, worst('drawnMs').drawnMs, 4, 'ms');
      yield under(
        '  With its pixels made by the processor, in the default look',
        worst('rasteredMs', plain).rasteredMs,
        4,
        'ms',
      );
      yield aside(`  The same in the slowest (${look.shape}, ${look.paint ?? look.playedColor})`, rasteredMs, 'ms');
    }
  } finally {
    await browser.close();
  }
}
