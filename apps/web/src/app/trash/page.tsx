import type { Metadata } from 'next';
import { SignedIn } from '../../accounts/signed-in.tsx';
import { TrashScreen } from '../../library/trash/trash-screen.tsx';

export const metadata: Metadata = { title: 'Trash' };

export default function Page() {
  return (
    <SignedIn>
      <TrashScreen />
    </SignedIn>
  );
}
