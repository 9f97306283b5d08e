import type { Metadata } from 'next';
import { SignedIn } from '../accounts/signed-in.tsx';
import { LibraryScreen } from '../library/library-screen.tsx';

export const metadata: Metadata = { title: 'Routines · Runthrough' };

export default function Page() {
  return (
    <SignedIn>
      <LibraryScreen />
    </SignedIn>
  );
}
