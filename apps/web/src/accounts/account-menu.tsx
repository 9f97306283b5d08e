import { CircleUserRound, LogOut, Settings } from 'lucide-react';
import { paths } from '../app/paths.ts';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { showError } from '../ui/toasts.tsx';
import { signOut, useSignedInMe } from './session.ts';

export function AccountMenu() {
  const { email } = useSignedInMe();
  return (
    <Menu label="Account" icon={CircleUserRound}>
      <MenuItem icon={Settings} href={paths.settings}>
        Settings
      </MenuItem>
      <MenuItem icon={LogOut} onAction={() => signOut().catch(showError)}>
        {`Sign out ${email}`}
      </MenuItem>
    </Menu>
  );
}
