import { markAbPoint, toggleAbLoop } from './ab-commands.ts';
import { player } from './app-player.ts';
import { changeSpeedBy, goToNeighbour, playFromTheTop, SKIP_SECONDS, setSpeed, skip, startOver } from './commands.ts';
import { togglePhraseLoop } from './phrase-commands.ts';
import { playerView } from './player-view.ts';
import { rehearsal } from './rehearsal.ts';

interface Shortcut {
  /** As `KeyboardEvent.key` has them. */
  keys: string[];
  label: string;
  run(): void;
}

/** Page-turning pedals send the arrow or page keys, so those do what matters most with no hands. */
export const SHORTCUTS: Shortcut[] = [
  { keys: [' ', 'ArrowDown', 'PageDown'], label: 'Play or pause', run: () => player.toggle() },
  { keys: ['ArrowUp', 'PageUp'], label: 'This pass from the top', run: playFromTheTop },
  { keys: ['Home'], label: 'Start over at pass 1', run: startOver },
  { keys: ['ArrowLeft'], label: `Back ${SKIP_SECONDS} seconds`, run: () => skip(-1) },
  { keys: ['ArrowRight'], label: `Forward ${SKIP_SECONDS} seconds`, run: () => skip(1) },
  { keys: ['P'], label: 'Previous part', run: () => goToNeighbour(-1) },
  { keys: ['N'], label: 'Next part', run: () => goToNeighbour(1) },
  { keys: ['-'], label: 'Slow down by 5%', run: () => changeSpeedBy(-5) },
  { keys: ['+', '='], label: 'Speed up by 5%', run: () => changeSpeedBy(5) },
  { keys: ['0'], label: 'Full speed', run: () => setSpeed(100) },
  {
    keys: ['A'],
    label: 'Put A at the playhead',
    run: () => markAbPoint('startSeconds'),
  },
  {
    keys: ['B'],
    label: 'Put B at the playhead',
    run: () => markAbPoint('endSeconds'),
  },
  { keys: ['L'], label: 'A–B loop on or off', run: toggleAbLoop },
  { keys: ['E'], label: 'Loop this eight', run: togglePhraseLoop },
  {
    keys: ['C'],
    label: 'Click on or off',
    run: () => rehearsal.change({ hasClick: !rehearsal.state?.settings.hasClick }),
  },
  {
    keys: ['F'],
    label: 'Stage view',
    run: () => playerView.show(playerView.state.size === 'stage' ? 'full' : 'stage'),
  },
];

export const SHORTCUT_ACTIONS = Object.fromEntries(
  SHORTCUTS.flatMap(({ keys, run }) => keys.map((key) => [key.toLowerCase(), run])),
);
