// A Node worker thread that answers each task with the place of its video.
import { parentPort } from 'node:worker_threads';
import { placeVideo } from './place-video.ts';

parentPort?.on('message', (task) => parentPort?.postMessage(placeVideo(task)));
