import { type Fvad, VoiceDetector, type VoiceMode } from '@runthrough/shared';
import { ofThisBuild } from '../app/build.ts';

/** It is served as it is published: its loader has a branch for Node, which a bundler cannot follow. */
const FVAD_URL = ofThisBuild('/voice/fvad.js');

export async function loadVoiceDetector(mode: VoiceMode): Promise<VoiceDetector> {
  try {
    const { default: load }: { default(): Promise<Fvad> } = await import(/* turbopackIgnore: true */ FVAD_URL);
    return new VoiceDetector(await load(), mode);
  } catch {
    throw new Error('The voice detector could not be loaded. Check your connection, or choose another trigger.');
  }
}
