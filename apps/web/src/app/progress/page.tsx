import type { Metadata } from 'next';
import { SignedIn } from '../../accounts/signed-in.tsx';
import { ProgressScreen } from '../../troupes/progress/progress-screen.tsx';

export const metadata: Metadata = { title: 'Progress' };

export default function Page() {
  return (
    <SignedIn>
      <ProgressScreen />
    </SignedIn>
  );
}
