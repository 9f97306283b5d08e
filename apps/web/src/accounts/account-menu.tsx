import { CircleUserRound, LogOut, MonitorSpeaker, Server, Settings } from 'lucide-react';
import { paths } from '../app/paths.ts';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { showError } from '../ui/toasts.tsx';
import { useSignedInMe } from './known-me.ts';
import { signOut } from './session.ts';

export function AccountMenu() {
  const { email, isAdmin } = useSignedInMe();
  return (
    <Menu label="Account" icon={CircleUserRound}>
      <MenuItem icon={MonitorSpeaker} href={paths.remote}>
        Remote
      </MenuItem>
      <MenuItem icon={Settings} href={paths.settings}>
        Settings
      </MenuItem>
      {isAdmin && (
        <MenuItem icon={Server} href={paths.admin}>
          Server
        </MenuItem>
      )}
      <MenuItem icon={LogOut} onAction={() => signOut().catch(showError)}>
        {`Sign out ${email}`}
      </MenuItem>
    </Menu>
  );
}
