// Analyses one file in a process of its own, so that the time and the memory are the analysis's alone.
import { spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { analyse, FeatureExtractor, SAMPLE_RATE } from '@runthrough/analysis';

const [ffmpeg, file] = process.argv.slice(2);
const before = { cpu: process.cpuUsage(), bytes: process.memoryUsage.rss() };

const decoder = spawn(ffmpeg, [
  '-benchmark',
  '-nostats',
  '-i',
  file,
  '-ac',
  '1',
  '-ar',
  String(SAMPLE_RATE),
  '-f',
  'f32le',
  '-',
]);
const log = text(decoder.stderr);
const extractor = new FeatureExtractor();
for await (const chunk of decoder.stdout) extractor.push(new Float32Array(new Uint8Array(chunk).buffer));
if (analyse(extractor.finish()).beats.length === 0) throw new Error('No beat was found');

const { user, system } = process.cpuUsage(before.cpu);
const [, decoderUser, decoderSystem] = (await log).match(/utime=([\d.]+)s stime=([\d.]+)s/);
const seconds = (user + system) / 1e6 + Number(decoderUser) + Number(decoderSystem);
console.log(JSON.stringify({ seconds, megabytes: (process.resourceUsage().maxRSS * 1024 - before.bytes) / 2 ** 20 }));
