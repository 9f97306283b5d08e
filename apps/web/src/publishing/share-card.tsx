import { PLAYER_LIMITS, type TimeRange } from '@runthrough/shared';
import type { Part, Routine, Share } from '@runthrough/shared/api';
import { useState } from 'react';
import { markersWithin } from '../parts/markers/markers-within.ts';
import { Choice } from '../ui/choice.tsx';
import { LinkCard } from '../ui/link-card.tsx';
import settingStyles from '../ui/setting.module.css';
import { Stepper } from '../ui/stepper.tsx';
import { queryOfStart } from './visitors/link-start.ts';

const NO_PART = { id: '', title: 'The list of parts' };
const NO_LOOP = { id: '', title: 'The whole part' };

/** A link with its QR code. Where it opens is in its address, so one link can be handed on in many forms. */
export function ShareCard({ routine, share }: { routine: Routine; share: Share }) {
  const [{ partId, loopId }, setPlace] = useState({ partId: NO_PART.id, loopId: NO_LOOP.id });
  const [speedPercent, setSpeedPercent] = useState(100);
  const parts = routine.parts.filter(({ id }) => !share.partIds || share.partIds.includes(id));
  const part = parts.find(({ id }) => id === partId);
  const loops = part ? loopsOf(routine, part) : [];
  const loop = loops.find(({ id }) => id === loopId) ?? null;

  return (
    <>
      <LinkCard url={part ? `${share.url}?${queryOfStart({ partId, loop, speedPercent })}` : share.url} />
      <div className={settingStyles.group}>
        <Choice
          label="Opens at"
          options={[NO_PART, ...parts]}
          value={partId}
          onChange={(id) => setPlace({ partId: id, loopId: NO_LOOP.id })}
        />
        {loops.length > 0 && (
          <Choice
            label="Loop"
            options={[NO_LOOP, ...loops]}
            value={loopId}
            onChange={(id) => setPlace({ partId, loopId: id })}
          />
        )}
        {part && (
          <Stepper
            label="Speed"
            unit="percent"
            step={5}
            limits={PLAYER_LIMITS.speedPercent}
            value={speedPercent}
            onChange={setSpeedPercent}
          />
        )}
        {part && loops.length === 0 && (
          <p className={settingStyles.note}>To open at a loop, first set an A–B loop on this part in the player.</p>
        )}
      </div>
    </>
  );
}

function loopsOf({ player }: Routine, part: Part): (TimeRange & { id: string; title: string })[] {
  const abLoop = player.settings[part.id]?.abLoop;
  return [
    ...(abLoop ? [{ ...abLoop, id: 'current', title: 'Your A–B loop' }] : []),
    ...player.loops.filter((loop) => loop.partId === part.id),
    ...markersWithin(part).flatMap(({ endSeconds, ...marker }) =>
      endSeconds === null ? [] : [{ ...marker, endSeconds }],
    ),
  ];
}
