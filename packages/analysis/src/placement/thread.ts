// A Node worker thread that places one video, and posts the result.
import { parentPort, workerData } from 'node:worker_threads';
import { placeVideo } from './place-video.ts';

parentPort?.postMessage(placeVideo(workerData));
