export * from './analyse.ts';
export { FeatureExtractor, SAMPLE_RATE } from './features.ts';
