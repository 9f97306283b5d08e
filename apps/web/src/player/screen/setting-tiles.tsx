import { abLoopOf, partsOf, passCount } from '@runthrough/shared';
import type { ComponentProps, ReactNode } from 'react';
import { useGrid } from '../../counts/grid-query.ts';
import { trackOf } from '../../songs/track-of.ts';
import { classes } from '../../ui/classes.ts';
import { Spinner } from '../../ui/progress.tsx';
import { useStore } from '../../ui/use-store.ts';
import { toggleAbLoop } from '../ab-commands.ts';
import { player } from '../app-player.ts';
import { timingLabel } from '../labels.ts';
import type { NowRehearsing } from '../now-rehearsing.ts';
import type { PanelName } from '../settings/panels.ts';
import styles from './setting-tiles.module.css';

interface SettingTilesProps extends NowRehearsing {
  shownPanel: PanelName | null;
  onShowPanel(panel: PanelName): void;
  className?: string;
}

/** Each says at a glance how it is set, and is tinted when that is not the plain way. */
export function SettingTiles({ routine, part, session, shownPanel, onShowPanel, className }: SettingTilesProps) {
  const { settings } = session;
  const { drill, moment, isChanging } = useStore(player);
  const opens = (panel: PanelName) => ({ 'aria-expanded': shownPanel === panel, onClick: () => onShowPanel(panel) });

  const speedPercent = settings.ramp ? (moment?.step.speedPercent ?? 100) : settings.speedPercent;
  const passes = drill && passCount(drill);
  const partCount = partsOf(routine, session).length;
  const loopName = partCount > 1 ? `${drill?.chain ? 'Chain of' : 'Loop of'} ${partCount}` : 'Loop';
  const hasAbLoop = abLoopOf(routine, session) !== null;
  const [timingName, timing] = timingLabel(settings, useGrid(trackOf(routine, part)) !== undefined);

  return (
    <div className={classes(styles.tiles, className)}>
      <Tile
        name={settings.ramp ? 'Speed ramp' : 'Speed'}
        isSet={speedPercent !== 100 || !!settings.ramp}
        {...opens('speed')}
      >
        {isChanging && <Spinner />}
        {speedPercent}%
      </Tile>
      <Tile name={loopName} isSet={passes !== null || partCount > 1} {...opens('loop')}>
        {passes === null ? 'On' : `${passes}×`}
      </Tile>
      <Tile name="A–B" isSet={hasAbLoop} onClick={toggleAbLoop}>
        {hasAbLoop ? 'On' : 'Off'}
      </Tile>
      <Tile name={timingName} isSet={timing !== 'Off'} {...opens('timing')}>
        {timing}
      </Tile>
    </div>
  );
}

function Tile({
  name,
  isSet,
  children,
  ...props
}: { name: string; isSet: boolean; children: ReactNode } & ComponentProps<'button'>) {
  return (
    <button type="button" className={styles.tile} data-set={isSet} {...props}>
      <span>{name}</span> <strong>{children}</strong>
    </button>
  );
}
