import type { Metadata } from 'next';
import { SignedIn } from '../../accounts/signed-in.tsx';
import { RoutineScreen } from '../../routines/routine-screen.tsx';

export const metadata: Metadata = { title: 'Routine' };

export default function Page() {
  return (
    <SignedIn>
      <RoutineScreen />
    </SignedIn>
  );
}
