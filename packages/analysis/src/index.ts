export * from './analyse.ts';
export * from './centroids.ts';
export { FeatureExtractor, SAMPLE_RATE } from './features.ts';
export * from './placement/place-video.ts';
export { PLACEMENT_RATE } from './placement/whiten.ts';
