export * from './routine.ts';
export { SAMPLE_RATE, SAMPLE_SONG_SECONDS, sampleSongBlocks } from './synthesizer.ts';
export * from './wav.ts';
