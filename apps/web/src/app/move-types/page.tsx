import type { Metadata } from 'next';
import { SignedIn } from '../../accounts/signed-in.tsx';
import { MoveTypesScreen } from '../../moves/types/move-types-screen.tsx';

export const metadata: Metadata = { title: 'Move types' };

export default function Page() {
  return (
    <SignedIn>
      <MoveTypesScreen />
    </SignedIn>
  );
}
