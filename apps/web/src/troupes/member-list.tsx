import type { Member, Role, Troupe } from '@runthrough/shared/api';
import { useQuery } from '@tanstack/react-query';
import { UserRoundCog, UserRoundX } from 'lucide-react';
import { useState } from 'react';
import { useSignedInMe } from '../accounts/known-me.ts';
import { ConfirmDialog } from '../ui/confirm-dialog.tsx';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { Row, Rows } from '../ui/rows.tsx';
import { Switch } from '../ui/switch.tsx';
import { Avatar } from './avatar.tsx';
import { ROLE_NAMES, ROLES } from './roles.ts';
import { changeRole, invitesQuery, removeMember } from './troupe-actions.ts';

export function MemberList({ troupe }: { troupe: Troupe }) {
  const me = useSignedInMe();
  const [leaver, setLeaver] = useState<Member | null>(null);
  const [roleChange, setRoleChange] = useState<{ member: Member; role: Role } | null>(null);
  return (
    <>
      <Rows>
        {troupe.members.map((member) => (
          <Row
            key={member.userId}
            lead={<Avatar name={member.name} />}
            title={member.userId === me.id ? `${member.name} (you)` : member.name}
            detail={[ROLES[member.role].name, member.email].filter(Boolean).join(' · ')}
          >
            {troupe.role === 'owner' && (
              <Menu label={`Options for ${member.name}`}>
                {ROLE_NAMES.filter((role) => role !== member.role).map((role) => (
                  <MenuItem key={role} icon={UserRoundCog} onAction={() => setRoleChange({ member, role })}>
                    {`Make ${ROLES[role].asOne}`}
                  </MenuItem>
                ))}
                {member.userId !== me.id && (
                  <MenuItem icon={UserRoundX} isDestructive onAction={() => setLeaver(member)}>
                    Remove from troupe
                  </MenuItem>
                )}
              </Menu>
            )}
          </Row>
        ))}
      </Rows>
      {roleChange && <RoleDialog troupeId={troupe.id} {...roleChange} onClose={() => setRoleChange(null)} />}
      {leaver && <RemovalDialog troupeId={troupe.id} member={leaver} onClose={() => setLeaver(null)} />}
    </>
  );
}

function RoleDialog({
  troupeId,
  member,
  role,
  onClose,
}: {
  troupeId: string;
  member: Member;
  role: Role;
  onClose(): void;
}) {
  const { asOne, name, may } = ROLES[role];
  return (
    <ConfirmDialog
      title={`Make ${member.name} ${asOne}?`}
      label={`Make ${asOne}`}
      tone="primary"
      onConfirm={() => changeRole(troupeId, member, role)}
      onClose={onClose}
    >
      <p>
        {name}: {may.toLowerCase()}. {member.role === 'owner' && 'Invitations that they have made stop working.'}{' '}
        {role === 'dancer' && 'Links that they have published stop working.'}
      </p>
    </ConfirmDialog>
  );
}

function RemovalDialog({ troupeId, member, onClose }: { troupeId: string; member: Member; onClose(): void }) {
  const invites = useQuery(invitesQuery(troupeId)).data ?? [];
  const [revokes, setRevokes] = useState(true);
  return (
    <ConfirmDialog
      title={`Remove ${member.name}?`}
      label="Remove"
      onConfirm={() => removeMember(troupeId, member, revokes ? invites : [])}
      onClose={onClose}
    >
      <p>
        They lose the troupe’s routines at once, and links that they have published stop working. Their comments stay.
      </p>
      {invites.length > 0 && (
        <Switch
          label="Also revoke the open invitations"
          hint="Or they could use one to come back"
          isOn={revokes}
          onChange={setRevokes}
        />
      )}
    </ConfirmDialog>
  );
}
