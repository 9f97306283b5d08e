import { abLoopOf, formatClock, lengthOf, type RangeEdge, type TimeRange } from '@runthrough/shared';
import type { SavedLoop } from '@runthrough/shared/api';
import { ChevronLeft, ChevronRight, Trash2 } from 'lucide-react';
import { AutosaveText } from '../../drafts/autosave-text.tsx';
import { isVisiting } from '../../publishing/visitors/link-id.ts';
import { IconButton } from '../../ui/button.tsx';
import settingStyles from '../../ui/setting.module.css';
import { Switch } from '../../ui/switch.tsx';
import { showError } from '../../ui/toasts.tsx';
import { moveAbPoint, toggleAbLoop } from '../ab-commands.ts';
import { deleteLoop } from '../loop-actions.ts';
import type { NowRehearsing } from '../now-rehearsing.ts';
import { AB_POINTS, NUDGE_SECONDS } from '../screen/ab-points.tsx';
import styles from './ab-loop-settings.module.css';

export function AbLoopSettings({ routine, part, session }: NowRehearsing) {
  const range = abLoopOf(routine, session);
  const loops = routine.player.loops.filter((loop) => loop.partId === part.id);
  return (
    <div className={settingStyles.group}>
      <Switch
        label="A–B loop"
        hint="Only the stretch between two points"
        isOn={range !== null}
        onChange={toggleAbLoop}
      />
      {range &&
        AB_POINTS.map(({ edge, name }) => <PointNudge key={edge} name={name} edge={edge} range={range} part={part} />)}
      {loops.length > 0 && (
        <ul aria-label="Kept loops">
          {loops.map((loop) => (
            <KeptLoop key={loop.id} routineId={routine.id} loop={loop} />
          ))}
        </ul>
      )}
    </div>
  );
}

function PointNudge({ name, edge, range, part }: { name: string; edge: RangeEdge; range: TimeRange; part: TimeRange }) {
  return (
    <div className={settingStyles.row}>
      <span className={settingStyles.names}>Point {name}</span>
      <div className={settingStyles.stepper}>
        <IconButton
          label={`${name} earlier`}
          icon={ChevronLeft}
          onPress={() => moveAbPoint(edge, range[edge] - NUDGE_SECONDS)}
        />
        <output className={styles.time}>{formatClock(range[edge] - part.startSeconds, 2)}</output>
        <IconButton
          label={`${name} later`}
          icon={ChevronRight}
          onPress={() => moveAbPoint(edge, range[edge] + NUDGE_SECONDS)}
        />
      </div>
    </div>
  );
}

function KeptLoop({ routineId, loop }: { routineId: string; loop: SavedLoop }) {
  return (
    <li className={settingStyles.row}>
      <div className={styles.name}>
        <AutosaveText
          subject={{ routineId, kind: 'loops', id: loop.id, field: 'title' }}
          label="Name of the loop"
          value={loop.title}
          readOnly={isVisiting(routineId)}
        />
      </div>
      <span className={settingStyles.note}>{lengthOf(loop).toFixed(1)} s</span>
      <IconButton
        label={`Delete ${loop.title}`}
        icon={Trash2}
        onPress={() => deleteLoop(routineId, loop).catch(showError)}
      />
    </li>
  );
}
