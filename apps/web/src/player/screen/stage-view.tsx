import { isRound, passCount, sectionsOfPass } from '@runthrough/shared';
import type { Move, Part, Routine } from '@runthrough/shared/api';
import { Minimize } from 'lucide-react';
import { useEffect } from 'react';
import { paths } from '../../app/paths.ts';
import { canKeepScreenOn, keepScreenOn } from '../../audio/platform.ts';
import type { PlayerState } from '../../audio/player.ts';
import { useGrid } from '../../counts/grid-query.ts';
import { trackOf } from '../../songs/track-of.ts';
import { IconButton } from '../../ui/button.tsx';
import { useStore } from '../../ui/use-store.ts';
import { shownIn, viewing } from '../../videos/viewing.ts';
import { Pictures } from '../../videos/window/pictures.tsx';
import { useLook } from '../../waveform/use-look.ts';
import { player } from '../app-player.ts';
import { clapToStart } from '../clap-to-start.ts';
import { indexOfMoveAt, pinnedMoves, useCurrentMoves } from '../current-move.ts';
import { passLabel, waitLabel, waitOf } from '../labels.ts';
import type { NowRehearsing } from '../now-rehearsing.ts';
import { playerView } from '../player-view.ts';
import { Countdown } from './countdown.tsx';
import { LiveCount } from './live-count.tsx';
import { PlayerTrouble } from './player-trouble.tsx';
import { StageDial, StageWaveform } from './stage-dial.tsx';
import styles from './stage-view.module.css';

const HINTS = { paused: 'Paused. Tap anywhere to play', loading: 'Loading…', playing: '' };

/** Only what can be read from across the room. The whole screen is the play button. */
export function StageView(now: NowRehearsing) {
  const { routine, part } = now;
  const state = useStore(player);
  const { status, moment } = state;
  const grid = useGrid(trackOf(routine, part));
  const shown = shownIn(routine, part, useStore(viewing));
  const wait = waitOf(state);
  const speedPercent = moment?.step.speedPercent ?? 100;
  const hasStrip = !isRound(useLook('stage').shape);
  const isArmed = useStore(clapToStart).isArmed;
  const dial = <StageDial {...now} count={grid && <LiveCount grid={grid} part={part} />} />;

  // Also while paused: whoever is across the room cannot wake the screen.
  useEffect(keepScreenOn, []);

  return (
    <div className={styles.stage}>
      <button
        type="button"
        aria-label={status === 'paused' ? 'Play' : 'Pause'}
        className={styles.everywhere}
        // biome-ignore lint/a11y/noAutofocus: the button that opened this view is gone, and the focus with it
        autoFocus
        onClick={() => player.toggle()}
      />
      <div className={styles.top}>
        <h2 dir="auto">{part.title}</h2>
        <IconButton
          label="Leave the stage view"
          tone="secondary"
          icon={Minimize}
          onPress={() => playerView.show('full')}
        />
      </div>
      {shown?.isFollowing ? (
        <div className={styles.middle} data-has-video>
          {dial}
          <Pictures shown={shown} />
        </div>
      ) : wait ? (
        <Countdown {...wait} />
      ) : (
        <div className={styles.middle}>
          {dial}
          <Moves routine={routine} part={part} state={state} />
        </div>
      )}
      <div className={styles.trouble}>
        <PlayerTrouble {...now} />
        {!canKeepScreenOn() && (
          <p className={styles.caution}>
            Keeping the screen on{' '}
            <a href={paths.secure} target="_blank" rel="noopener">
              needs HTTPS
            </a>
            . Turn off auto-lock while you rehearse.
          </p>
        )}
      </div>
      <div className={styles.bottom}>
        <p className={styles.hint}>{status === 'paused' && isArmed ? 'Clap twice, or tap anywhere' : HINTS[status]}</p>
        <p>{(shown?.isFollowing && waitLabel(state)) || passLabel(state)}</p>
        <p>{speedPercent !== 100 && `${speedPercent}%`}</p>
        {hasStrip && <StageWaveform {...now} />}
      </div>
    </div>
  );
}

function Moves({ routine, part, state }: { routine: Routine; part: Part; state: PlayerState }) {
  const { current, next } = useCurrentMoves(part);
  if (!current && !next) {
    // Without pins there is no telling which move is the current one, so all are shown.
    return (
      <ol className={styles.allMoves} style={{ fontSize: `min(9vmin, ${40 / Math.max(1, part.moves.length)}vh)` }}>
        {part.moves.map((move) => (
          <li key={move.id}>{move.title}</li>
        ))}
      </ol>
    );
  }
  const loopEndSeconds = state.moment?.step.section.endSeconds ?? part.endSeconds;
  const coming = next && (next.atSeconds ?? 0) < loopEndSeconds ? next : moveAfterSection(routine, state);
  return (
    <div className={styles.moves}>
      <p dir="auto" className={styles.current}>
        {current?.title}
      </p>
      <p className={styles.next}>{coming && `Next: ${coming.title}`}</p>
    </div>
  );
}

/** The move that opens what follows: the next part of the run, or the next pass. */
function moveAfterSection(routine: Routine, { drill, moment }: PlayerState): Move | undefined {
  if (!drill || !moment) return undefined;
  const { pass } = moment.cursor;
  const sections = sectionsOfPass(drill, pass);
  const nextPass = pass + 1 === passCount(drill) ? [] : sectionsOfPass(drill, pass + 1);
  const section = [...sections, ...nextPass][sections.findIndex(({ id }) => id === moment.step.section.id) + 1];
  const part = routine.parts.find(({ id }) => id === section?.id);
  if (!section || !part) return undefined;
  const pinned = pinnedMoves(part);
  return pinned[Math.max(0, indexOfMoveAt(pinned, section.startSeconds))] ?? part.moves[0];
}
