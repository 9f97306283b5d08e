'use client';

import type { NowPlaying } from '@runthrough/shared/api';
import { useQuery } from '@tanstack/react-query';
import { ListMusic, MonitorSpeaker } from 'lucide-react';
import { useEffect, useState } from 'react';
import { paths } from '../app/paths.ts';
import { keepScreenOn } from '../audio/platform.ts';
import { recentQuery } from '../library/library-queries.ts';
import { useRoutine } from '../routines/use-routine.ts';
import { Choice } from '../ui/choice.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import { Page } from '../ui/page.tsx';
import { partColorStyle } from '../ui/part-color.ts';
import { Dot, Row, Rows } from '../ui/rows.tsx';
import { Section } from '../ui/section.tsx';
import { useStore } from '../ui/use-store.ts';
import { RemoteControls } from './remote-controls.tsx';
import { command, type RemotePlayer, remotePlayers } from './remote-players.ts';

export function RemoteScreen() {
  const players = useStore(remotePlayers);
  const [chosenId, setChosenId] = useState<string>();
  useEffect(() => remotePlayers.follow(), []);
  useEffect(keepScreenOn, []);
  const player = players.find(({ id }) => id === chosenId) ?? players[0];

  return (
    <Page title="Remote" back={{ href: paths.library, label: 'Routines' }}>
      {players.length > 1 && player && (
        <Choice
          label="Device"
          options={players.map(({ id, deviceName }) => ({ id, title: deviceName }))}
          value={player.id}
          onChange={setChosenId}
        />
      )}
      {player?.nowPlaying && <Playing player={player} now={player.nowPlaying} />}
      {player ? (
        <OtherRoutines player={player} />
      ) : (
        <EmptyState
          icon={MonitorSpeaker}
          title="Looking for your player"
          message="On the device at the speakers, sign in with this account and play a part. Then choose Remote control in the player’s menu, and turn it on."
        />
      )}
    </Page>
  );
}

function Playing({ player, now }: { player: RemotePlayer; now: NowPlaying }) {
  const { routine } = useRoutine(now.routineId);
  const part = routine?.parts.find(({ id }) => id === now.partId);
  if (!routine || !part) return null;
  const load = (partId: string | null) => command(player.id, { action: 'load', routineId: routine.id, partId });
  return (
    <>
      <RemoteControls {...{ player, now, routine, part }} />
      <Section title={routine.title}>
        <Rows label="Parts">
          <Row
            lead={<ListMusic aria-hidden />}
            title="Run it all"
            isCurrent={now.isWholeRoutine}
            onPress={() => load(null)}
          />
          {routine.parts.map(({ id, title, color }) => (
            <Row
              key={id}
              lead={<Dot />}
              title={title}
              style={partColorStyle(color)}
              isCurrent={!now.isWholeRoutine && id === part.id}
              onPress={() => load(id)}
            />
          ))}
        </Rows>
      </Section>
    </>
  );
}

function OtherRoutines({ player: { id, deviceName, nowPlaying } }: { player: RemotePlayer }) {
  const others = useQuery(recentQuery).data?.filter(({ routine }) => routine.id !== nowPlaying?.routineId) ?? [];
  if (nowPlaying && others.length === 0) return null;
  return (
    <Section title="Recent routines" hint={nowPlaying ? undefined : `Nothing is in the player on ${deviceName}.`}>
      <Rows>
        {others.map(({ routine, part }) => (
          <Row
            key={routine.id}
            title={routine.title}
            detail={part?.title}
            onPress={() => command(id, { action: 'load', routineId: routine.id, partId: part?.id ?? null })}
          />
        ))}
      </Rows>
    </Section>
  );
}
