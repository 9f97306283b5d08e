import type { Metadata } from 'next';
import { SignedIn } from '../../accounts/signed-in.tsx';
import { RemoteScreen } from '../../remote/remote-screen.tsx';

export const metadata: Metadata = { title: 'Remote' };

export default function Page() {
  return (
    <SignedIn>
      <RemoteScreen />
    </SignedIn>
  );
}
