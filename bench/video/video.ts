import { followingTheMusic } from './following.ts';
import { uploadMemory } from './upload-memory.ts';

export async function* videoBenchmark() {
  yield* followingTheMusic();
  yield* uploadMemory();
}
