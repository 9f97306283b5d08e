'use client';

import type { Troupe } from '@runthrough/shared/api';
import { useQuery } from '@tanstack/react-query';
import { DoorOpen, Pencil, Tag, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { useSignedInMe } from '../accounts/known-me.ts';
import { enterApp } from '../accounts/session.ts';
import { api } from '../api/request.ts';
import { paths } from '../app/paths.ts';
import { useTextEdit } from '../drafts/use-text-edit.ts';
import { ConfirmDialog } from '../ui/confirm-dialog.tsx';
import { DeadEnd } from '../ui/dead-end.tsx';
import { NameForm } from '../ui/name-dialog.tsx';
import { Page } from '../ui/page.tsx';
import { QueryStatus } from '../ui/paged-list.tsx';
import { plural } from '../ui/plural.ts';
import { Row, Rows } from '../ui/rows.tsx';
import { Section } from '../ui/section.tsx';
import { InviteList } from './invite-list.tsx';
import { MemberList } from './member-list.tsx';
import { changeTroupe, troupeQuery } from './troupe-actions.ts';
import { useTroupe } from './use-troupe.ts';

/** An owner who holds up a QR code sees people arrive. */
const LOOK_FOR_ARRIVALS_MS = 5000;

export function TroupeScreen() {
  const { id, name, isPersonal } = useTroupe();
  const query = useQuery({ ...troupeQuery(id), enabled: !isPersonal, refetchInterval: LOOK_FOR_ARRIVALS_MS });
  const troupe = query.data;
  if (isPersonal)
    return <DeadEnd title="This troupe is not here" message="You may have left it, or it may have been deleted." />;

  return (
    <Page title={name} back={{ href: paths.folder(id, null), label: 'Routines' }}>
      <QueryStatus query={query} label="Loading the troupe" />
      {troupe?.role === 'owner' && (
        <Section title="Invitations" hint="Anyone with the link or its QR code can make an account and join.">
          <InviteList troupeId={id} />
        </Section>
      )}
      {troupe && (
        <>
          <Section title={plural(troupe.members.length, 'member')}>
            <MemberList troupe={troupe} />
          </Section>
          <Section title="Troupe">
            <TroupeOptions troupe={troupe} />
          </Section>
        </>
      )}
    </Page>
  );
}

function TroupeOptions({ troupe: { id, name, role } }: { troupe: Troupe }) {
  const me = useSignedInMe();
  const [dialog, setDialog] = useState<'rename' | 'leave' | 'delete' | null>(null);
  const close = () => setDialog(null);
  const endWith = (path: string) => api.delete(path).then(() => enterApp(paths.library));
  return (
    <>
      <Rows>
        {role === 'owner' && <Row lead={<Pencil aria-hidden />} title="Rename" onPress={() => setDialog('rename')} />}
        {role !== 'dancer' && <Row lead={<Tag aria-hidden />} title="Move types" href={paths.moveTypes(id)} />}
        <Row lead={<DoorOpen aria-hidden />} title="Leave troupe" onPress={() => setDialog('leave')} />
        {role === 'owner' && (
          <Row lead={<Trash2 aria-hidden />} title="Delete troupe" onPress={() => setDialog('delete')} />
        )}
      </Rows>
      {dialog === 'rename' && <RenameTroupe troupeId={id} name={name} onClose={close} />}
      {dialog === 'leave' && (
        <ConfirmDialog
          title="Leave this troupe?"
          label="Leave"
          onConfirm={() => endWith(`/troupes/${id}/members/${me.id}`)}
          onClose={close}
        >
          <p>
            You will need a new invitation to come back. Its routines stay with the troupe, and links that you have
            published stop working.
          </p>
        </ConfirmDialog>
      )}
      {dialog === 'delete' && (
        <ConfirmDialog
          title="Delete this troupe?"
          label="Delete for good"
          onConfirm={() => endWith(`/troupes/${id}`)}
          onClose={close}
        >
          <p>
            Its members keep their accounts. Its folders, move types and trash are deleted, and so is every comment that
            was written in it. That cannot be undone.
          </p>
        </ConfirmDialog>
      )}
    </>
  );
}

function RenameTroupe({ troupeId, name, onClose }: { troupeId: string; name: string; onClose(): void }) {
  const { submit, ...state } = useTextEdit({ name }, (changes) => changeTroupe(troupeId, changes), onClose);
  return (
    <NameForm
      {...state}
      title="Rename troupe"
      name={name}
      onSubmit={(typed) => submit({ name: typed })}
      onClose={onClose}
    />
  );
}
