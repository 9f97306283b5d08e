'use client';

import type { Routine, Share } from '@runthrough/shared/api';
import { useQuery } from '@tanstack/react-query';
import { Link2, Link2Off, Plus } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { useState } from 'react';
import { paths } from '../app/paths.ts';
import { WithRoutine } from '../routines/with-routine.tsx';
import { TroupeSharing } from '../troupes/troupe-sharing.tsx';
import { Button } from '../ui/button.tsx';
import { ConfirmDialog } from '../ui/confirm-dialog.tsx';
import { formatDate } from '../ui/dates.ts';
import { DeadEnd } from '../ui/dead-end.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Page } from '../ui/page.tsx';
import { QueryStatus } from '../ui/paged-list.tsx';
import { Row, Rows } from '../ui/rows.tsx';
import { ButtonRow, Section } from '../ui/section.tsx';
import { showError } from '../ui/toasts.tsx';
import { revokeShare, sharesQuery } from './share-actions.ts';
import { ShareCard } from './share-card.tsx';
import { ShareForm } from './share-form.tsx';

export function PublishScreen() {
  const id = useSearchParams().get('routine') || 'none';
  return (
    <WithRoutine id={id}>
      {(routine) =>
        routine.canEdit ? (
          <Publishing routine={routine} />
        ) : (
          <DeadEnd title="Only a coach can publish" message="You can still play every part." />
        )
      }
    </WithRoutine>
  );
}

function Publishing({ routine }: { routine: Routine }) {
  const query = useQuery(sharesQuery(routine.id));
  const [shown, setShown] = useState<Share | 'new' | null>(null);
  const [doomed, setDoomed] = useState<Share | null>(null);
  const partsOf = ({ partIds }: Share) =>
    partIds
      ? routine.parts
          .filter(({ id }) => partIds.includes(id))
          .map(({ title }) => title)
          .join(', ') || 'Deleted parts'
      : 'Whole routine';

  return (
    <Page title="Publish" back={{ href: paths.routine(routine.id), label: routine.title }}>
      <Section
        title="With a link"
        hint="Whoever has a link can rehearse its parts, with no account. They get the moves, and the music from 10 s before each part to 5 s after it. They do not get comments or names."
      >
        <QueryStatus query={query} label="Loading links" />
        {query.data && query.data.length > 0 && (
          <Rows>
            {query.data.map((share) => (
              <Row
                key={share.id}
                lead={hasExpired(share) ? <Link2Off aria-hidden /> : <Link2 aria-hidden />}
                title={share.title || partsOf(share)}
                detail={[share.title && partsOf(share), ...termsOf(share), `by ${share.makerName}`]
                  .filter(Boolean)
                  .join(' · ')}
                onPress={hasExpired(share) ? undefined : () => setShown(share)}
              >
                <Button onPress={() => (hasExpired(share) ? revokeShare(share).catch(showError) : setDoomed(share))}>
                  {hasExpired(share) ? 'Remove' : 'Revoke'}
                </Button>
              </Row>
            ))}
          </Rows>
        )}
        <ButtonRow>
          <Button tone="primary" icon={Plus} isDisabled={routine.parts.length === 0} onPress={() => setShown('new')}>
            {routine.parts.length === 0 ? 'Cut a part first' : 'New link'}
          </Button>
        </ButtonRow>
      </Section>
      <Section
        title="With a troupe"
        hint="Its dancers sign in. They can also comment, keep the routine offline, and show you how ready they are."
      >
        <TroupeSharing routine={routine} />
      </Section>
      {shown && (
        <Dialog title={shown === 'new' ? 'New link' : shown.title || 'Your link'} onClose={() => setShown(null)}>
          {shown === 'new' ? (
            <ShareForm routine={routine} onMade={setShown} />
          ) : (
            <ShareCard routine={routine} share={shown} />
          )}
        </Dialog>
      )}
      {doomed && (
        <ConfirmDialog
          title="Revoke this link?"
          label="Revoke link"
          onConfirm={() => revokeShare(doomed)}
          onClose={() => setDoomed(null)}
        >
          <p>It stops working at once, and so does its QR code. A new link has a new address.</p>
        </ConfirmDialog>
      )}
    </Page>
  );
}

function hasExpired({ expiresAt }: Share): boolean {
  return expiresAt !== null && Date.parse(expiresAt) <= Date.now();
}

function termsOf(share: Share): (string | false)[] {
  const { expiresAt, createdAt, hasPassword, allowsDownloads } = share;
  const when = expiresAt
    ? `${hasExpired(share) ? 'Expired' : 'Until'} ${formatDate(expiresAt)}`
    : `Made ${formatDate(createdAt)}`;
  return [when, hasPassword && 'Password', allowsDownloads && 'Downloads'];
}
