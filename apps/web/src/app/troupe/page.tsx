import type { Metadata } from 'next';
import { SignedIn } from '../../accounts/signed-in.tsx';
import { TroupeScreen } from '../../troupes/troupe-screen.tsx';

export const metadata: Metadata = { title: 'People' };

export default function Page() {
  return (
    <SignedIn>
      <TroupeScreen />
    </SignedIn>
  );
}
