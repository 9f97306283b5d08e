import { CUT_SLACK_SECONDS, clamp, countAt, formatClock, lengthOf, PLAYER_LIMITS } from '@runthrough/shared';
import type { NowPlaying, Part, RemoteCommand, Routine } from '@runthrough/shared/api';
import { RotateCcw } from 'lucide-react';
import { useEffect, useState } from 'react';
import { useGrid } from '../counts/grid-query.ts';
import { passLabelOf } from '../player/labels.ts';
import { TransportButtons } from '../player/screen/transport.tsx';
import { trackOf } from '../songs/track-of.ts';
import { Button } from '../ui/button.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { cssColorOf, partColorStyle } from '../ui/part-color.ts';
import { Stepper } from '../ui/stepper.tsx';
import { useAnimationFrames } from '../ui/use-animation-frames.ts';
import { WaveformSlider } from '../waveform/waveform-slider.tsx';
import styles from './remote-controls.module.css';
import { command, positionOf, type RemotePlayer } from './remote-players.ts';

const WAITS = { rest: 'Rest', countdown: 'Get ready', 'count-in': 'Count-in' };
const WANTED_SPEED_MS = 3000;

interface RemoteControlsProps {
  player: RemotePlayer;
  now: NowPlaying;
  routine: Routine;
  part: Part;
}

export function RemoteControls({ player, now, routine, part }: RemoteControlsProps) {
  const { status, phase, pass, passes, waitSeconds } = now;
  const send = (fields: RemoteCommand) => command(player.id, fields);
  const track = trackOf(routine, part);
  const grid = useGrid(track);
  const secondsNow = () => positionOf(now, player.heardAtMs);
  const count = () => (grid && countAt(grid, secondsNow() + CUT_SLACK_SECONDS)?.count) ?? 0;
  const elapsed = () => Math.floor(secondsNow() - part.startSeconds + 0.001);

  // It renders only when what it shows has changed.
  const [, setShown] = useState('');
  useAnimationFrames(status === 'playing', () => setShown(`${count()} ${elapsed()}`));
  const wait = status === 'playing' && phase in WAITS && WAITS[phase as keyof typeof WAITS];

  return (
    <section aria-label="Player" className={styles.controls} style={partColorStyle(part.color)}>
      <div className={styles.heading}>
        <div>
          <p>On {player.deviceName}</p>
          <h2 dir="auto">{part.title}</h2>
          <p>{passLabelOf(pass, passes)}</p>
        </div>
        {(wait || grid) && (
          <span className={styles.count} data-live-count={wait ? 0 : count()}>
            <strong>{(wait ? waitSeconds : count()) || '–'}</strong>
            <span>{wait || 'Count'}</span>
          </span>
        )}
      </div>
      {now.error && <ErrorNotice message={now.error} />}
      <div>
        <WaveformSlider
          {...{ track, secondsNow }}
          label="Position"
          place="library"
          view={part}
          barWidth={3}
          tints={[{ startSeconds: part.startSeconds, endSeconds: part.endSeconds, color: cssColorOf(part.color) }]}
          isRunning={status === 'playing'}
          className={styles.waveform}
          onSeek={(seconds) => send({ action: 'seek', positionSeconds: Math.max(0, seconds) })}
        />
        <p className={styles.readings}>
          <span>{elapsed() < 0 ? `Lead-in ${-elapsed()}` : formatClock(elapsed())}</span>
          <span>{formatClock(lengthOf(part))}</span>
        </p>
      </div>
      <TransportButtons
        status={status}
        onToggle={() => send({ action: status === 'paused' ? 'play' : 'pause' })}
        onSkip={(direction) => send({ action: direction < 0 ? 'back' : 'forward' })}
        onNeighbour={(direction) => send({ action: direction < 0 ? 'previous' : 'next' })}
      />
      <Button icon={RotateCcw} onPress={() => send({ action: 'from-the-top' })}>
        From the top
      </Button>
      <RemoteSpeed
        reportedPercent={now.speedPercent}
        onChange={(speedPercent) => send({ action: 'set-speed', speedPercent })}
      />
    </section>
  );
}

/** The player takes a moment to report a new speed, and taps in between must add up. */
function RemoteSpeed({ reportedPercent, onChange }: { reportedPercent: number; onChange(percent: number): void }) {
  const [wanted, setWanted] = useState<{ percent: number }>();
  useEffect(() => {
    const timer = wanted && setTimeout(() => setWanted(undefined), WANTED_SPEED_MS);
    return () => clearTimeout(timer);
  }, [wanted]);
  return (
    <Stepper
      label="Speed"
      unit="percent"
      step={5}
      decimals={0}
      limits={PLAYER_LIMITS.speedPercent}
      value={wanted?.percent ?? reportedPercent}
      onChange={(typed) => {
        const percent = clamp(Math.round(typed), PLAYER_LIMITS.speedPercent.min, PLAYER_LIMITS.speedPercent.max);
        setWanted({ percent });
        onChange(percent);
      }}
    />
  );
}
