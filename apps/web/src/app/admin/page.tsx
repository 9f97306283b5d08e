import type { Metadata } from 'next';
import { SignedIn } from '../../accounts/signed-in.tsx';
import { AdminScreen } from '../../admin/admin-screen.tsx';

export const metadata: Metadata = { title: 'Server' };

export default function Page() {
  return (
    <SignedIn>
      <AdminScreen />
    </SignedIn>
  );
}
