// A Node worker thread that analyses songs in turn. It answers each block of samples with null, and null with the result.
import { parentPort } from 'node:worker_threads';
import { analyse } from './analyse.ts';
import { FeatureExtractor } from './features.ts';

let extractor = new FeatureExtractor();
parentPort?.on('message', (samples: Float32Array | null) => {
  if (samples) extractor.push(samples);
  parentPort?.postMessage(samples ? null : analyse(extractor.finish()));
  if (!samples) extractor = new FeatureExtractor();
});
