import type { Metadata } from 'next';
import { SignedIn } from '../../accounts/signed-in.tsx';
import { PublishScreen } from '../../publishing/publish-screen.tsx';

export const metadata: Metadata = { title: 'Publish' };

export default function Page() {
  return (
    <SignedIn>
      <PublishScreen />
    </SignedIn>
  );
}
