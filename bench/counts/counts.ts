import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { analyse, FeatureExtractor, SAMPLE_RATE } from '@runthrough/analysis';
import { buildGrid, NO_CORRECTIONS } from '@runthrough/shared';
import { ffmpegPath, makeFile } from '../../tests/support/media.ts';
import { composeFreeTime, composeSong, renderSong } from '../../tests/support/songs/compose.ts';
import { countHits, fMeasure } from '../../tests/support/songs/scores.ts';
import { songFile } from '../../tests/support/songs/song-file.ts';
import { aside, atLeast, atMost, under } from '../figure.ts';

/** The weights for sections were chosen on seeds below this. */
const FIRST_SEED = 101;
const SONGS = 40;
const FREE_PIECES = 60;

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const seeds = (count) => Array.from({ length: count }, (_, index) => FIRST_SEED + index);

function hear(samples) {
  const extractor = new FeatureExtractor();
  extractor.push(samples);
  return buildGrid(analyse(extractor.finish()), NO_CORRECTIONS, samples.length / SAMPLE_RATE);
}

export async function* countsBenchmark() {
  yield* generatedSongs();
  const mistaken = seeds(FREE_PIECES).filter(
    (seed) => hear(renderSong(composeFreeTime(seed, 20 + (seed % 60)), SAMPLE_RATE)).beats.length > 0,
  );
  yield atMost(`Pieces in free time that got counts, of ${FREE_PIECES}`, mistaken.length, 1);
  yield* cost();
  for (const folder of process.env.LABELLED_CLIPS?.split(':') ?? []) yield* labelledClips(folder);
}

function* generatedSongs() {
  const totals = { hits: 0, found: 0, real: 0 };
  const [beats, downbeats, letters] = [[], [], []];
  for (const seed of seeds(SONGS)) {
    const song = composeSong(seed);
    const heard = hear(renderSong(song, SAMPLE_RATE));
    const barSeconds = song.downbeats[1] - song.downbeats[0];
    const [found, real] = [heard, song].map(({ sections }) =>
      sections.slice(1).map(({ startSeconds }) => startSeconds),
    );
    totals.hits += countHits(found, real, barSeconds + 0.07);
    totals.found += found.length;
    totals.real += real.length;
    beats.push(fMeasure(heard.beats, song.beats));
    downbeats.push(fMeasure(heard.downbeats, song.downbeats));
    const heardLetter = ({ startSeconds }) =>
      heard.sections.findLast((section) => section.startSeconds < startSeconds + 2 * barSeconds)?.label;
    for (const [index, a] of song.sections.entries()) {
      for (const b of song.sections.slice(0, index))
        letters.push(Number((a.label === b.label) === (heardLetter(a) === heardLetter(b))));
    }
  }
  yield aside(`Beat F on ${SONGS} generated songs`, mean(beats));
  yield aside('Downbeat F on them', mean(downbeats));
  yield atLeast('Their section boundaries that are found within a bar', (100 * totals.hits) / totals.real, 80, '%');
  yield atLeast('Found boundaries that are within a bar of a real one', (100 * totals.hits) / totals.found, 80, '%');
  yield aside('Pairs of sections rightly called alike or unlike', 100 * mean(letters), '%');
}

async function* cost() {
  const song = await songFile(composeSong(FIRST_SEED));
  const measure = async (minutes) => {
    const file = await makeFile(
      'long.mp3',
      ['-stream_loop', '-1', '-i', song],
      `-t ${60 * minutes} -ar 44100 -ac 2 -compression_level 9`,
    );
    const script = fileURLToPath(new URL('measure-cost.ts', import.meta.url));
    return JSON.parse(execFileSync(process.execPath, [...process.execArgv, script, ffmpegPath, file]).toString());
  };
  const [short, long] = [await measure(4), await measure(40)];
  yield under('Processor time for a 4-minute MP3, decoding included', short.seconds, 3, 's');
  yield atMost('The same for 40 minutes, against that', long.seconds / short.seconds, 10.5, '×');
  yield aside('Memory added at the peak, for 4 minutes', short.megabytes, 'MB');
  yield atMost('The same for 40 minutes, against that', long.megabytes / short.megabytes, 10, '×');
}

/** Each clip has a `.beats` file beside it, with a line for each beat: its time, and its place in the bar. */
function* labelledClips(folder) {
  const labelsOf = (name) => join(folder, name.replace(/\.\w+$/, '.beats'));
  const scores = readdirSync(folder)
    .filter((name) => !name.endsWith('.beats') && existsSync(labelsOf(name)))
    .map((name) => {
      const labels = readFileSync(labelsOf(name), 'utf8')
        .trim()
        .split('\n')
        .map((line) => line.trim().split(/\s+/).map(Number));
      const decoding = [
        '-v',
        'error',
        '-i',
        join(folder, name),
        '-ac',
        '1',
        '-ar',
        String(SAMPLE_RATE),
        '-f',
        'f32le',
        '-',
      ];
      const heard = hear(
        new Float32Array(new Uint8Array(execFileSync(ffmpegPath, decoding, { maxBuffer: 2 ** 30 })).buffer),
      );
      const timesOf = (rows) => rows.map(([seconds]) => seconds);
      return [
        fMeasure(heard.beats, timesOf(labels)),
        fMeasure(heard.downbeats, timesOf(labels.filter(([, place]) => place === 1))),
      ];
    });
  yield aside(`Beat F on ${scores.length} labelled clips`, 100 * mean(scores.map(([beat]) => beat)), '%');
  yield aside('Downbeat F on them', 100 * mean(scores.map(([, downbeat]) => downbeat)), '%');
}
