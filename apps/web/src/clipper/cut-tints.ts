import type { Part } from '@runthrough/shared/api';
import { tintsOf } from '../waveform/scene.ts';
import type { Clipper } from './clipper.ts';

/** Later tints cover earlier ones. A selection that is merely offered must not hide the parts that are there. */
export function cutTints(clipper: Clipper, otherParts: Part[]) {
  const selected = { ...clipper.state.selection, color: 'var(--part)' };
  return clipper.isMerelyOffered ? [selected, ...tintsOf(otherParts)] : [...tintsOf(otherParts), selected];
}
