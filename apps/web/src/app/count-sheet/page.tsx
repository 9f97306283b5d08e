import type { Metadata } from 'next';
import { SignedIn } from '../../accounts/signed-in.tsx';
import { CountSheetScreen } from '../../counts/sheet/count-sheet-screen.tsx';

export const metadata: Metadata = { title: 'Count sheet' };

export default function Page() {
  return (
    <SignedIn>
      <CountSheetScreen />
    </SignedIn>
  );
}
