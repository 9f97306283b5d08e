import type { Metadata } from 'next';
import { SignedIn } from '../../accounts/signed-in.tsx';
import { ClipperScreen } from '../../clipper/clipper-screen.tsx';

export const metadata: Metadata = { title: 'Cut into parts' };

export default function Page() {
  return (
    <SignedIn>
      <ClipperScreen />
    </SignedIn>
  );
}
