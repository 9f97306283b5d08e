import type { Metadata } from 'next';
import { SignedIn } from '../../accounts/signed-in.tsx';
import { CountSheetScreen } from '../../count-sheet/count-sheet-screen.tsx';

export const metadata: Metadata = { title: 'Count sheet' };

export default function Page() {
  return (
    <SignedIn>
      <CountSheetScreen />
    </SignedIn>
  );
}
