import type { Metadata } from 'next';
import { AdminScreen } from '../../accounts/admin/admin-screen.tsx';
import { SignedIn } from '../../accounts/signed-in.tsx';

export const metadata: Metadata = { title: 'Server' };

export default function Page() {
  return (
    <SignedIn>
      <AdminScreen />
    </SignedIn>
  );
}
