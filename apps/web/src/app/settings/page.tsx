import type { Metadata } from 'next';
import { SignedIn } from '../../accounts/signed-in.tsx';
import { SettingsScreen } from '../../settings/settings-screen.tsx';

export const metadata: Metadata = { title: 'Settings' };

export default function Page() {
  return (
    <SignedIn>
      <SettingsScreen />
    </SignedIn>
  );
}
