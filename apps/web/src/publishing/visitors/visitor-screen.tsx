'use client';

import type { Routine } from '@runthrough/shared/api';
import { useSearchParams } from 'next/navigation';
import { useEffect, useState } from 'react';
import { ApiError } from '../../api/request.ts';
import { playerView } from '../../player/player-view.ts';
import { rehearsal } from '../../player/rehearsal.ts';
import { useRoutine } from '../../routines/use-routine.ts';
import { usePageTitle } from '../../routines/with-routine.tsx';
import { DeadEnd } from '../../ui/dead-end.tsx';
import { onDemand } from '../../ui/on-demand.tsx';
import { LoadingPage } from '../../ui/progress.tsx';
import { routineIdOfLink } from './link-id.ts';
import { startOfQuery } from './link-start.ts';
import { PublishedRoutine } from './published-routine.tsx';

const CountSheet = onDemand(async () => (await import('../../counts/sheet/count-sheet-screen.tsx')).CountSheet);
const Overview = onDemand(async () => (await import('../../routines/overview/overview-screen.tsx')).Overview);
const PasswordCard = onDemand(async () => (await import('./password-card.tsx')).PasswordCard);

/** The server gives this one page for every `/s/<token>`. */
export function VisitorScreen() {
  const [token, setToken] = useState<string>();
  useEffect(() => setToken(location.pathname.split('/')[2] ?? ''), []);
  return token === undefined ? <LoadingPage /> : <Visit token={token} />;
}

function Visit({ token }: { token: string }) {
  const { routine, error, isGone, refetch } = useRoutine(routineIdOfLink(token));
  usePageTitle(routine?.title);
  if (routine) return <OpenLink routine={routine} token={token} />;
  if (error instanceof ApiError && error.code === 'password-needed') return <PasswordCard token={token} />;
  if (error)
    return (
      <DeadEnd
        title="This routine did not open"
        message={error.message}
        hasWayHome={false}
        onRetry={isGone ? undefined : refetch}
      />
    );
  return <LoadingPage />;
}

function OpenLink({ routine, token }: { routine: Routine; token: string }) {
  const overview = useSearchParams().get('overview');
  useEffect(() => openAtStart(routine.id), [routine.id]);
  if (overview === 'counts') return <CountSheet routine={routine} />;
  return overview !== null ? <Overview routine={routine} /> : <PublishedRoutine routine={routine} token={token} />;
}

/** It stands ready rather than plays, since sound can only start in a tap. */
function openAtStart(routineId: string): void {
  const query = new URLSearchParams(location.search);
  const start = query.has('overview') ? null : startOfQuery(query);
  if (!start) return;
  rehearsal.cue(routineId, start.partId);
  if (rehearsal.state?.targetId !== start.partId) return;
  if (query.has('loop') || query.has('speed')) {
    rehearsal.change({ abLoop: start.loop, speedPercent: start.speedPercent, ramp: null, throughPartId: null });
  }
  playerView.show('full');
}
