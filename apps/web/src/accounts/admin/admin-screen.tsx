'use client';

import { formatMegabytes } from '@runthrough/shared';
import type { FailedWork, TroupeStorage } from '@runthrough/shared/api';
import { useInfiniteQuery, useMutation } from '@tanstack/react-query';
import { CircleAlert, RotateCw, UserRound, Users } from 'lucide-react';
import { pagedQuery } from '../../api/paged-query.ts';
import { api } from '../../api/request.ts';
import { paths } from '../../app/paths.ts';
import { Button } from '../../ui/button.tsx';
import { formatAgo } from '../../ui/dates.ts';
import { DeadEnd } from '../../ui/dead-end.tsx';
import { Page } from '../../ui/page.tsx';
import { QueryStatus, ShowMore } from '../../ui/paged-list.tsx';
import { plural } from '../../ui/plural.ts';
import { Row, Rows } from '../../ui/rows.tsx';
import { ButtonRow, Section } from '../../ui/section.tsx';
import { showError } from '../../ui/toasts.tsx';
import { useSignedInMe } from '../known-me.ts';
import { SHORT_PAGES, UserList } from './user-list.tsx';

export function AdminScreen() {
  if (!useSignedInMe().isAdmin)
    return <DeadEnd title="This page is not here" message="It is for whoever runs this server." />;
  return (
    <Page title="Server" back={{ href: paths.library, label: 'Routines' }}>
      <Section title="Accounts">
        <UserList />
      </Section>
      <Section title="Storage" hint="Uploaded files by troupe, the trash included.">
        <Storage />
      </Section>
      <Section title="Failed work" hint="Songs, parts, videos and recordings that could not be prepared.">
        <Failures />
      </Section>
    </Page>
  );
}

function Storage() {
  const query = useInfiniteQuery(pagedQuery<TroupeStorage>('admin', '/admin/storage', SHORT_PAGES));
  return (
    <>
      <QueryStatus query={query} label="Loading storage" />
      <Rows>
        {query.data?.map(({ troupeId, name, isPersonal, memberCount, routineCount, sizeBytes }) => (
          <Row
            key={troupeId}
            lead={isPersonal ? <UserRound aria-hidden /> : <Users aria-hidden />}
            title={name}
            detail={[
              formatMegabytes(sizeBytes),
              plural(routineCount, 'routine'),
              isPersonal ? 'personal' : plural(memberCount, 'member'),
            ].join(' · ')}
          />
        ))}
      </Rows>
      <ShowMore query={query} />
    </>
  );
}

function Failures() {
  const query = useInfiniteQuery(pagedQuery<FailedWork>('admin', '/admin/failed-work', SHORT_PAGES));
  const retrying = useMutation({
    mutationFn: () => api.post('/admin/failed-work/retry').then(() => query.refetch()),
    onError: showError,
  });
  if (query.data?.length === 0) return <p>Nothing has failed.</p>;
  return (
    <>
      <QueryStatus query={query} label="Loading failed work" />
      <Rows>
        {query.data?.map(({ id, kind, title, troupeName, message, createdAt }) => (
          <Row
            key={id}
            lead={<CircleAlert aria-hidden />}
            title={title}
            detail={`${{ track: 'Song', part: 'Part', video: 'Video', recording: 'Recording' }[kind]} of ${troupeName}, made ${formatAgo(createdAt)}\n${message}`}
          />
        ))}
      </Rows>
      <ShowMore query={query} />
      {query.data?.some(({ canRetry }) => canRetry) && (
        <ButtonRow>
          <Button icon={RotateCw} isPending={retrying.isPending} onPress={() => retrying.mutate()}>
            Try all again
          </Button>
        </ButtonRow>
      )}
    </>
  );
}
