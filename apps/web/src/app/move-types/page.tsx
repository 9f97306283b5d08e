import type { Metadata } from 'next';
import { SignedIn } from '../../accounts/signed-in.tsx';
import { MoveTypesScreen } from '../../move-types/move-types-screen.tsx';

export const metadata: Metadata = { title: 'Move types' };

export default function Page() {
  return (
    <SignedIn>
      <MoveTypesScreen />
    </SignedIn>
  );
}
