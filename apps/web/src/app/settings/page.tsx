import type { Metadata } from 'next';
import { SettingsScreen } from '../../accounts/settings/settings-screen.tsx';
import { SignedIn } from '../../accounts/signed-in.tsx';

export const metadata: Metadata = { title: 'Settings' };

export default function Page() {
  return (
    <SignedIn>
      <SettingsScreen />
    </SignedIn>
  );
}
