import type { Invite, Role } from '@runthrough/shared/api';
import { useMutation, useQuery } from '@tanstack/react-query';
import { QrCode, UserRoundPlus } from 'lucide-react';
import { useState } from 'react';
import { Button } from '../ui/button.tsx';
import { formatDate, inDays } from '../ui/dates.ts';
import { Dialog } from '../ui/dialog.tsx';
import { FieldForm, FormEnd } from '../ui/field.tsx';
import { LinkCard } from '../ui/link-card.tsx';
import { QueryStatus } from '../ui/paged-list.tsx';
import { Row, Rows } from '../ui/rows.tsx';
import { ButtonRow } from '../ui/section.tsx';
import { Segmented } from '../ui/segmented.tsx';
import settingStyles from '../ui/setting.module.css';
import { Switch } from '../ui/switch.tsx';
import { showError } from '../ui/toasts.tsx';
import { ROLE_NAMES, ROLES } from './roles.ts';
import { createInvite, invitesQuery, revokeInvite } from './troupe-actions.ts';

const ROLE_OPTIONS = ROLE_NAMES.map((value) => ({ value, label: ROLES[value].name }));
const DAY_OPTIONS = [
  { value: 1, label: 'A day' },
  { value: 7, label: 'A week' },
  { value: 30, label: 'A month' },
];

const titleOf = ({ role, usesLeft }: Invite) =>
  usesLeft === 1 ? `For one ${role}` : `For ${role === 'coach' ? 'coaches' : `${role}s`}`;

export function InviteList({ troupeId }: { troupeId: string }) {
  const query = useQuery(invitesQuery(troupeId));
  const [shown, setShown] = useState<Invite | 'new' | null>(null);
  const close = () => setShown(null);
  return (
    <>
      <QueryStatus query={query} label="Loading invitations" />
      {query.data && query.data.length > 0 && (
        <Rows>
          {query.data.map((invite) => (
            <Row
              key={invite.id}
              lead={<QrCode aria-hidden />}
              title={titleOf(invite)}
              detail={`Until ${formatDate(invite.expiresAt)}`}
              onPress={() => setShown(invite)}
            >
              <Button onPress={() => revokeInvite(invite).catch(showError)}>Revoke</Button>
            </Row>
          ))}
        </Rows>
      )}
      <ButtonRow>
        <Button tone="primary" icon={UserRoundPlus} onPress={() => setShown('new')}>
          Invite people
        </Button>
      </ButtonRow>
      {shown && (
        <Dialog title={shown === 'new' ? 'Invite people' : titleOf(shown)} onClose={close}>
          {shown === 'new' ? <InviteForm troupeId={troupeId} onMade={setShown} /> : <LinkCard url={shown.url} />}
        </Dialog>
      )}
    </>
  );
}

function InviteForm({ troupeId, onMade }: { troupeId: string; onMade(invite: Invite): void }) {
  const [role, setRole] = useState<Role>('dancer');
  const [days, setDays] = useState(7);
  const [chosenLimit, setChosenLimit] = useState<boolean>();
  // A link that makes coaches or owners should not be passed around by accident.
  const isForOne = chosenLimit ?? role !== 'dancer';
  const making = useMutation({
    mutationFn: () => createInvite(troupeId, { role, expiresAt: inDays(days), uses: isForOne ? 1 : null }),
    onSuccess: onMade,
  });
  return (
    <FieldForm onSubmit={() => making.mutate()}>
      <Segmented label="Role" options={ROLE_OPTIONS} value={role} onChange={setRole} />
      <p className={settingStyles.note}>{ROLES[role].may}.</p>
      <Segmented label="Works for" options={DAY_OPTIONS} value={days} onChange={setDays} />
      <Switch label="For one person only" isOn={isForOne} onChange={setChosenLimit} />
      <FormEnd label="Make invitation" problem={making.error?.message} isPending={making.isPending} />
    </FieldForm>
  );
}
