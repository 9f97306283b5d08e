import type { Metadata } from 'next';
import { SignedIn } from '../../accounts/signed-in.tsx';
import { RoutineSettingsScreen } from '../../routines/settings/routine-settings-screen.tsx';

export const metadata: Metadata = { title: 'Routine settings' };

export default function Page() {
  return (
    <SignedIn>
      <RoutineSettingsScreen />
    </SignedIn>
  );
}
