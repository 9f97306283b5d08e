import type { PartColor } from './part-colors.ts';

export const STARTER_SET_NAMES = ['dance', 'juggling', 'cheer'] as const;

export type StarterSetName = (typeof STARTER_SET_NAMES)[number];

/** Move types to begin with. */
export const STARTER_SETS: Record<StarterSetName, { name: string; abbreviation: string; color: PartColor }[]> = {
  dance: [
    { name: 'Footwork', abbreviation: 'FW', color: 'teal' },
    { name: 'Turn', abbreviation: 'TRN', color: 'indigo' },
    { name: 'Jump', abbreviation: 'JMP', color: 'coral' },
    { name: 'Arms', abbreviation: 'ARM', color: 'sky' },
    { name: 'Floorwork', abbreviation: 'FLR', color: 'amber' },
    { name: 'Partnering', abbreviation: 'DUO', color: 'rose' },
    { name: 'Formation', abbreviation: 'FRM', color: 'lime' },
    { name: 'Pose', abbreviation: 'POSE', color: 'violet' },
  ],
  juggling: [
    { name: 'Pattern', abbreviation: 'PAT', color: 'teal' },
    { name: 'Trick', abbreviation: 'TRK', color: 'coral' },
    { name: 'Pass', abbreviation: 'PASS', color: 'sky' },
    { name: 'Balance', abbreviation: 'BAL', color: 'amber' },
    { name: 'Body move', abbreviation: 'BODY', color: 'indigo' },
    { name: 'Prop change', abbreviation: 'PROP', color: 'lime' },
    { name: 'Applause point', abbreviation: 'TADA', color: 'rose' },
  ],
  cheer: [
    { name: 'Motion', abbreviation: 'MOT', color: 'sky' },
    { name: 'Jump', abbreviation: 'JMP', color: 'coral' },
    { name: 'Stunt', abbreviation: 'STN', color: 'indigo' },
    { name: 'Pyramid', abbreviation: 'PYR', color: 'violet' },
    { name: 'Toss', abbreviation: 'TOSS', color: 'rose' },
    { name: 'Tumbling', abbreviation: 'TUM', color: 'amber' },
    { name: 'Formation', abbreviation: 'FRM', color: 'lime' },
    { name: 'Chant', abbreviation: 'CHT', color: 'teal' },
  ],
};
