// `npm run bench` runs every benchmark, and `npm run bench -- player` one. It exits with 1 when a target is missed.

import { cpus } from 'node:os';
import { openScratch } from '../tests/support/scratch.ts';
import { clapsBenchmark } from './claps.ts';
import { countsBenchmark } from './counts/counts.ts';
import { largeRoutineBenchmark } from './large-routine.ts';
import { playerBenchmark } from './player/player.ts';
import { idleBenchmark, linkBenchmark } from './server/first-visit.ts';
import { libraryBenchmark } from './server/library.ts';
import { songsBenchmark } from './server/songs.ts';
import { streamingBenchmark } from './server/streaming.ts';
import { tapesBenchmark } from './tapes.ts';
import { videoBenchmark } from './video/video.ts';
import { waveformBenchmark } from './waveform/waveform.ts';

const BENCHMARKS = {
  songs: songsBenchmark,
  streaming: streamingBenchmark,
  library: libraryBenchmark,
  link: linkBenchmark,
  idle: idleBenchmark,
  player: playerBenchmark,
  routine: largeRoutineBenchmark,
  counts: countsBenchmark,
  video: videoBenchmark,
  waveform: waveformBenchmark,
  tapes: tapesBenchmark,
  claps: clapsBenchmark,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = names.find((name) => !BENCHMARKS[name]);
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are: ${Object.keys(BENCHMARKS).join(', ')}.`);
  process.exit(1);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node.js ${process.versions.node}`);
const removeScratch = openScratch();
let missed = 0;
try {
  for (const name of names) {
    for await (const figure of BENCHMARKS[name]()) {
      console.log(figure.line);
      if (!figure.holds) missed++;
    }
  }
} finally {
  removeScratch();
}
console.log(missed === 0 ? '\nEvery target is met.' : `\n${missed} missed.`);
process.exit(missed === 0 ? 0 : 1);
