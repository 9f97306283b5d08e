import type { Metadata } from 'next';
import { SignedIn } from '../../accounts/signed-in.tsx';
import { OverviewScreen } from '../../routines/overview/overview-screen.tsx';

export const metadata: Metadata = { title: 'Overview' };

export default function Page() {
  return (
    <SignedIn>
      <OverviewScreen />
    </SignedIn>
  );
}
