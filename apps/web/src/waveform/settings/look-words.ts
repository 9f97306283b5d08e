import { PART_COLORS, type PartColor, type WaveformLook, type WaveformPlace } from '@runthrough/shared';

const COLOR_NAMES = Object.fromEntries(
  PART_COLORS.map((color) => [color, color.replace(/^./, (letter) => letter.toUpperCase())]),
) as Record<PartColor, string>;

export const PLACE_NAMES: Record<WaveformPlace, string> = {
  player: 'Player',
  stage: 'Stage view',
  clipper: 'Cutting',
  library: 'Cards and thumbnails',
  recorder: 'Recorder',
};

export const LOOK_WORDS: {
  [Name in keyof WaveformLook]: { label: string; names: Record<WaveformLook[Name], string> };
} = {
  shape: {
    label: 'Shape',
    names: {
      bars: 'Bars',
      mirrored: 'Mirrored bars',
      line: 'Filled line',
      dots: 'Dots',
      dancing: 'Dancing bars',
      circle: 'Circle',
      ring: 'Ring',
    },
  },
  side: { label: 'Side of the line', names: { above: 'Above', both: 'Both', below: 'Below' } },
  paint: {
    label: 'Paint',
    names: {
      filled: 'Filled',
      outlined: 'Outlined',
      gradient: 'Gradient',
      'gradient-outline': 'Gradient outline',
      striped: 'Striped',
    },
  },
  playedColor: { label: 'Played colour', names: { part: 'The part’s', spectral: 'Bass to treble', ...COLOR_NAMES } },
  unplayedColor: { label: 'Unplayed colour', names: { grey: 'Grey', faded: 'The same, paler', ...COLOR_NAMES } },
  channels: { label: 'Channels', names: { merged: 'Merged', left: 'Left', right: 'Right', stereo: 'Stereo' } },
  height: { label: 'Height', names: { normalised: 'Fills the room', absolute: 'True level' } },
  edges: { label: 'Ends', names: { plain: 'Plain', damped: 'Tapered' } },
  movement: { label: 'Movement', names: { progress: 'Progress', level: 'Pulses with the sound', both: 'Both' } },
};
