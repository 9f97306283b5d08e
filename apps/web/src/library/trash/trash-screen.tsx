'use client';

import { TRASH_DAYS } from '@runthrough/shared';
import type { TrashItem } from '@runthrough/shared/api';
import { useInfiniteQuery, useMutation } from '@tanstack/react-query';
import { AudioLines, Flag, Folder, Footprints, ListMusic, Mic, Music, Tag, Trash2, Video } from 'lucide-react';
import { useState } from 'react';
import { api, request } from '../../api/request.ts';
import { paths } from '../../app/paths.ts';
import { useTroupe } from '../../troupes/use-troupe.ts';
import { Button } from '../../ui/button.tsx';
import { ConfirmDialog } from '../../ui/confirm-dialog.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { Page } from '../../ui/page.tsx';
import { QueryStatus, ShowMore } from '../../ui/paged-list.tsx';
import { plural } from '../../ui/plural.ts';
import { Row, Rows } from '../../ui/rows.tsx';
import { Section } from '../../ui/section.tsx';
import { showError, tell } from '../../ui/toasts.tsx';
import { refreshAfterTrashing } from '../folder-actions.ts';
import { trashQuery } from '../library-queries.ts';

const DAY_MS = 86_400_000;

const KINDS = {
  folder: { icon: Folder, noun: 'Folder' },
  routine: { icon: ListMusic, noun: 'Routine' },
  track: { icon: Music, noun: 'Song' },
  part: { icon: AudioLines, noun: 'Part' },
  move: { icon: Footprints, noun: 'Move' },
  marker: { icon: Flag, noun: 'Marker' },
  video: { icon: Video, noun: 'Video' },
  recording: { icon: Mic, noun: 'Recording' },
  'move-type': { icon: Tag, noun: 'Move type' },
};

export function TrashScreen() {
  const troupe = useTroupe();
  const query = useInfiniteQuery(trashQuery(troupe.id));
  const [isEmptying, setIsEmptying] = useState(false);
  const items = query.data ?? [];
  const emptyButton = (
    <Button icon={Trash2} onPress={() => setIsEmptying(true)}>
      Empty trash
    </Button>
  );

  return (
    <Page
      title="Trash"
      back={{ href: paths.folder(troupe.id, null), label: 'Routines' }}
      actions={items.length > 0 && emptyButton}
    >
      <QueryStatus query={query} label="Loading the trash" />
      {query.data?.length === 0 && (
        <EmptyState
          icon={Trash2}
          title="The trash is empty"
          message={`Whatever you delete waits here for ${TRASH_DAYS} days.`}
        />
      )}
      {items.length > 0 && (
        <Section
          title="Recently deleted"
          hint={`After ${TRASH_DAYS} days each is gone for good, with its music and videos.`}
        >
          <Rows>
            {items.map((item) => (
              <TrashRow key={item.id} item={item} />
            ))}
          </Rows>
          <ShowMore query={query} />
        </Section>
      )}
      {isEmptying && (
        <ConfirmDialog
          title="Empty the trash?"
          label="Delete for good"
          onConfirm={() => api.delete(`/troupes/${troupe.id}/trash`).then(refreshAfterTrashing)}
          onClose={() => setIsEmptying(false)}
        >
          <p>Everything in it is deleted for good, with its music and videos. This cannot be undone.</p>
        </ConfirmDialog>
      )}
    </Page>
  );
}

function TrashRow({ item: { kind, title, within, expiresAt, restoreUrl } }: { item: TrashItem }) {
  const { icon: Icon, noun } = KINDS[kind];
  const daysLeft = Math.max(1, Math.round((Date.parse(expiresAt) - Date.now()) / DAY_MS));
  const restoring = useMutation({
    mutationFn: () => request('POST', restoreUrl).then(refreshAfterTrashing),
    onSuccess: () => tell(`Restored “${title}”.`),
    onError: showError,
  });
  const what = within.length > 0 ? `${noun} in ${within.join(' › ')}` : noun;
  return (
    <Row lead={<Icon aria-hidden />} title={title} detail={`${what} · ${plural(daysLeft, 'day')} left`}>
      <Button aria-label={`Restore ${title}`} isPending={restoring.isPending} onPress={() => restoring.mutate()}>
        Restore
      </Button>
    </Row>
  );
}
