import type { ResetLink, User, UserChanges } from '@runthrough/shared/api';
import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import { Ban, KeyRound, Shield, ShieldOff, UserRoundCheck } from 'lucide-react';
import { useState } from 'react';
import { pagedQuery } from '../../api/paged-query.ts';
import { queryClient } from '../../api/query-client.ts';
import { api } from '../../api/request.ts';
import { Avatar } from '../../troupes/avatar.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { LinkCard } from '../../ui/link-card.tsx';
import { Menu, MenuItem } from '../../ui/menu.tsx';
import { QueryStatus, ShowMore } from '../../ui/paged-list.tsx';
import { Row, Rows } from '../../ui/rows.tsx';
import { showError } from '../../ui/toasts.tsx';
import { useSettled } from '../../ui/use-settled.ts';

/** Three lists share the page. */
export const SHORT_PAGES = { limit: '10' };

export function UserList() {
  const [typed, setTyped] = useState('');
  const text = useSettled(typed, 300);
  const query = useInfiniteQuery({
    ...pagedQuery<User>('admin', '/admin/users', { ...SHORT_PAGES, text }),
    placeholderData: keepPreviousData,
  });
  const [reset, setReset] = useState<{ user: User; url: string } | null>(null);

  const makeLink = (user: User) =>
    api.post<ResetLink>(`/admin/users/${user.id}/reset-link`).then(({ url }) => setReset({ user, url }), showError);
  // An admin may have changed their own account, so everything is read again.
  const change = ({ id }: User, changes: UserChanges) =>
    api.patch(`/admin/users/${id}`, changes).then(() => queryClient.invalidateQueries(), showError);

  return (
    <>
      <Field label="Find by name or email" type="search" autoComplete="off" value={typed} onChange={setTyped} />
      <QueryStatus query={query} label="Loading accounts" />
      {query.data?.length === 0 && <p>No account matches.</p>}
      <Rows>
        {query.data?.map((user) => {
          const { id, name, email, isAdmin, isDisabled } = user;
          return (
            <Row
              key={id}
              lead={<Avatar name={name} />}
              title={name}
              detail={[isDisabled && 'Disabled', isAdmin && 'Admin', email].filter(Boolean).join(' · ')}
            >
              <Menu label={`Options for ${name}`}>
                <MenuItem icon={KeyRound} onAction={() => makeLink(user)}>
                  Make a password link
                </MenuItem>
                <MenuItem icon={isAdmin ? ShieldOff : Shield} onAction={() => change(user, { isAdmin: !isAdmin })}>
                  {isAdmin ? 'Remove as admin' : 'Make an admin'}
                </MenuItem>
                <MenuItem
                  icon={isDisabled ? UserRoundCheck : Ban}
                  isDestructive={!isDisabled}
                  onAction={() => change(user, { isDisabled: !isDisabled })}
                >
                  {isDisabled ? 'Enable account' : 'Disable account'}
                </MenuItem>
              </Menu>
            </Row>
          );
        })}
      </Rows>
      <ShowMore query={query} />
      {reset && (
        <Dialog title="Password link" onClose={() => setReset(null)}>
          <p>Give this to {reset.user.name} alone. It sets a new password for their account, once, within a day.</p>
          <LinkCard url={reset.url} />
        </Dialog>
      )}
    </>
  );
}
