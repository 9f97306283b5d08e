import { CircleUserRound, LogOut } from 'lucide-react';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { showError } from '../ui/toasts.tsx';
import { signOut, useMe } from './session.ts';

export function AccountMenu() {
  const { data: me } = useMe();
  return (
    <Menu label="Account" icon={CircleUserRound}>
      <MenuItem icon={LogOut} onAction={() => signOut().catch(showError)}>
        {`Sign out ${me?.email ?? ''}`}
      </MenuItem>
    </Menu>
  );
}
