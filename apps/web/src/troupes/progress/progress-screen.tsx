'use client';

import type { MemberProgress, Part, Routine } from '@runthrough/shared/api';
import { useQuery } from '@tanstack/react-query';
import { Users } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { paths } from '../../app/paths.ts';
import { WithRoutine } from '../../routines/with-routine.tsx';
import { formatAgo } from '../../ui/dates.ts';
import { EmptyState } from '../../ui/empty-state.tsx';
import { Page } from '../../ui/page.tsx';
import { QueryStatus } from '../../ui/paged-list.tsx';
import { partColorStyle } from '../../ui/part-color.ts';
import { Row, Rows } from '../../ui/rows.tsx';
import { Section } from '../../ui/section.tsx';
import { partsOfDancer } from '../assignments/assignments.ts';
import { PROGRESS_IS_VISIBLE } from '../roles.ts';
import { useCompany } from '../use-troupe.ts';
import styles from './progress.module.css';
import { progressQuery } from './progress-query.ts';
import { lookOf, practiceFacts } from './readiness.ts';

export function ProgressScreen() {
  const id = useSearchParams().get('routine') || 'none';
  return <WithRoutine id={id}>{(routine) => <Progress routine={routine} />}</WithRoutine>;
}

function Progress({ routine }: { routine: Routine }) {
  const isShared = useCompany(routine)?.isShared;
  const back = { href: paths.routine(routine.id), label: routine.title };
  if (isShared && routine.canEdit) {
    return (
      <Page back={back}>
        <h1 className={styles.title}>Progress</h1>
        <TroupeGrid routine={routine} />
      </Page>
    );
  }
  return (
    <Page title="Your progress" back={back}>
      <Section title="Parts" hint={isShared ? `${PROGRESS_IS_VISIBLE} Other dancers cannot.` : undefined}>
        <Rows>
          {routine.parts.map(({ id, title }) => {
            const progress = routine.progress.find(({ partId }) => partId === id);
            const { label, icon: Icon, color } = lookOf(progress?.readiness);
            const detail = [label, ...practiceFacts(progress)].join(' · ');
            return (
              <Row
                key={id}
                lead={<Icon aria-hidden style={{ color }} />}
                title={title}
                detail={detail}
                href={paths.routine(routine.id, { part: id })}
              />
            );
          })}
        </Rows>
      </Section>
    </Page>
  );
}

function TroupeGrid({ routine }: { routine: Routine }) {
  const query = useQuery(progressQuery(routine.id));
  // A coach who only plays the music to write it down is not one of the cast.
  const dancers = query.data
    ?.filter(
      ({ role, userId, parts }) =>
        role === 'dancer' || parts.some((part) => part.readiness) || partsOfDancer(routine, userId).length > 0,
    )
    .toSorted((a, b) => a.name.localeCompare(b.name));
  if (!dancers) return <QueryStatus query={query} label="Loading progress" />;
  if (dancers.length === 0) {
    return (
      <EmptyState
        icon={Users}
        title="No dancers yet"
        message="Once they have joined the troupe, this shows how ready each is for each part."
      />
    );
  }
  const readyCount = ({ id }: Part) =>
    dancers.filter(({ parts }) => parts.some((part) => part.partId === id && part.readiness === 'ready')).length;

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else that takes the focus
    <section aria-label="Dancers by parts" tabIndex={0} className={styles.frame}>
      <table>
        <thead>
          <tr>
            <th scope="col">Dancer</th>
            {routine.parts.map((part) => (
              <th key={part.id} scope="col" style={partColorStyle(part.color)}>
                <span dir="auto" className={styles.part}>
                  {part.title}
                </span>
                <span className={styles.detail}>{readyCount(part)} ready</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {dancers.map((dancer) => (
            <DancerRow key={dancer.userId} routine={routine} dancer={dancer} />
          ))}
        </tbody>
      </table>
    </section>
  );
}

function DancerRow({ routine, dancer }: { routine: Routine; dancer: MemberProgress }) {
  const lastAt = dancer.parts
    .flatMap(({ practisedAt }) => practisedAt ?? [])
    .sort()
    .at(-1);
  const theirParts = partsOfDancer(routine, dancer.userId);
  return (
    <tr>
      <th scope="row">
        <span dir="auto">{dancer.name}</span>
        <span className={styles.detail}>{lastAt ? formatAgo(lastAt) : 'No practice yet'}</span>
      </th>
      {routine.parts.map((part) => {
        const progress = dancer.parts.find(({ partId }) => partId === part.id);
        const { label, icon: Icon, color } = lookOf(progress?.readiness);
        const [passes, time, best] = practiceFacts(progress);
        return (
          <td key={part.id} data-marked={Boolean(progress?.readiness)} style={{ color }}>
            <span className={styles.readiness}>
              <Icon aria-hidden />
              {label}
            </span>
            <span className={styles.detail}>{[passes, time].filter(Boolean).join(' · ')}</span>
            <span className={styles.detail}>
              {[best, theirParts.includes(part) && 'assigned'].filter(Boolean).join(' · ')}
            </span>
          </td>
        );
      })}
    </tr>
  );
}
