import { PART_COLORS } from '../part-colors.ts';

export const STRAIGHT_SHAPES = ['bars', 'mirrored', 'line', 'dots'] as const;
export const WAVEFORM_SHAPES = [...STRAIGHT_SHAPES, 'dancing', 'circle', 'ring'] as const;
export type WaveformShape = (typeof WAVEFORM_SHAPES)[number];

/** The values that each setting of a look can have. */
export const LOOK_CHOICES = {
  shape: WAVEFORM_SHAPES,
  side: ['above', 'both', 'below'],
  paint: ['filled', 'outlined', 'gradient', 'gradient-outline', 'striped'],
  /** `spectral` colours each column from bass to treble. */
  playedColor: ['part', 'spectral', ...PART_COLORS],
  /** `faded` is the played colour, paler. */
  unplayedColor: ['grey', 'faded', ...PART_COLORS],
  channels: ['merged', 'left', 'right', 'stereo'],
  height: ['normalised', 'absolute'],
  edges: ['plain', 'damped'],
  movement: ['progress', 'level', 'both'],
} as const;

export type WaveformLook = { -readonly [Name in keyof typeof LOOK_CHOICES]: (typeof LOOK_CHOICES)[Name][number] };

/** `library` is every waveform that only shows a part or a routine: cards, timelines and thumbnails. */
export const WAVEFORM_PLACES = ['player', 'stage', 'clipper', 'library', 'recorder'] as const;
export type WaveformPlace = (typeof WAVEFORM_PLACES)[number];

/** What a person has changed, for each place. */
export type ChosenLooks = Partial<Record<WaveformPlace, Partial<WaveformLook>>>;

const PLAIN: WaveformLook = {
  shape: 'bars',
  side: 'both',
  paint: 'filled',
  playedColor: 'part',
  unplayedColor: 'grey',
  channels: 'merged',
  height: 'normalised',
  edges: 'plain',
  movement: 'progress',
};

export const DEFAULT_LOOKS: Record<WaveformPlace, WaveformLook> = {
  player: PLAIN,
  stage: { ...PLAIN, shape: 'ring' },
  clipper: PLAIN,
  library: PLAIN,
  recorder: { ...PLAIN, edges: 'damped' },
};

/** Where handles are dragged or nothing plays, time has to run along a line that stands still. */
export function shapesFor(place: WaveformPlace): readonly WaveformShape[] {
  return place === 'clipper' || place === 'library' ? STRAIGHT_SHAPES : WAVEFORM_SHAPES;
}

export function lookOf(place: WaveformPlace, chosen: ChosenLooks): WaveformLook {
  const look = { ...DEFAULT_LOOKS[place], ...chosen[place] };
  return shapesFor(place).includes(look.shape) ? look : { ...look, shape: DEFAULT_LOOKS[place].shape };
}

export function isRound(shape: WaveformShape): boolean {
  return shape === 'circle' || shape === 'ring';
}
