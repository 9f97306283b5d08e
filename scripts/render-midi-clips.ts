// Renders MIDI files as labelled clips for `npm run bench -- counts`. It needs fluidsynth with a default sound font.
//   tsx scripts/render-midi-clips.ts <folder of .mid files> <folder to write>
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseMidi } from 'midi-file';

const CLIP_SECONDS = 60;

const [from, to] = process.argv.slice(2);
if (!from || !to) throw new Error('Name the folder of MIDI files, and the folder to write to.');
mkdirSync(to, { recursive: true });

for (const name of readdirSync(from).filter((file) => file.endsWith('.mid'))) {
  const stem = join(to, `midi.${name.slice(0, -4)}`);
  const labels = labelsOf(readFileSync(join(from, name)));
  if (!labels) continue;
  const options = ['-n', '-i', '-q', '-r', '22050', '-F', `${stem}.whole.wav`];
  execFileSync('fluidsynth', [...options, join(from, name)], { stdio: 'ignore' });
  execFileSync('ffmpeg', [
    '-v',
    'error',
    '-y',
    '-i',
    `${stem}.whole.wav`,
    '-t',
    String(CLIP_SECONDS),
    '-ac',
    '1',
    `${stem}.flac`,
  ]);
  rmSync(`${stem}.whole.wav`);
  writeFileSync(`${stem}.beats`, labels.join('\n'));
}

/**
 * A line for each beat that the file's tempo and time signatures give: its time, and its place in the bar.
 * Null for a file that was played in without regard to them.
 */
function labelsOf(file: Buffer): string[] | null {
  const { header, tracks } = parseMidi(file);
  const ticksAQuarter = header.ticksPerBeat ?? 480;
  const events = tracks
    .flatMap((track) => {
      let tick = 0;
      return track.map((event) => {
        tick += event.deltaTime;
        return { ...event, tick };
      });
    })
    .sort((a, b) => a.tick - b.tick);

  const notes = events.filter(({ type }) => type === 'noteOn');
  const onQuarters = notes.filter(
    ({ tick }) => Math.abs(tick / ticksAQuarter - Math.round(tick / ticksAQuarter)) < 0.06,
  );
  if (onQuarters.length < notes.length / 4) return null;

  const labels: string[] = [];
  const lastTick = notes.at(-1)?.tick ?? 0;
  let [secondsATick, ticksABeat, beatsABar] = [0.5 / ticksAQuarter, ticksAQuarter, 4];
  let [seconds, next, barTick] = [0, 0, 0];
  for (let tick = 0; tick <= lastTick && seconds < CLIP_SECONDS; tick++, seconds += secondsATick) {
    for (let event = events[next]; event?.tick === tick; event = events[++next]) {
      if (event.type === 'setTempo') secondsATick = event.microsecondsPerBeat / 1e6 / ticksAQuarter;
      if (event.type !== 'timeSignature') continue;
      // Six-eight is felt in two.
      const notesABeat = event.denominator === 8 && event.numerator % 3 === 0 ? 3 : 1;
      [ticksABeat, beatsABar, barTick] = [
        (4 * ticksAQuarter * notesABeat) / event.denominator,
        event.numerator / notesABeat,
        tick,
      ];
    }
    const beat = (tick - barTick) / ticksABeat;
    if (Number.isInteger(beat)) labels.push(`${seconds.toFixed(4)} ${(beat % beatsABar) + 1}`);
  }
  return labels;
}
