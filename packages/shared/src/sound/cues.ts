/** A cue is held decoded, like the music. */
export const MAX_CUE_SECONDS = 60;
