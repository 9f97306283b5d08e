import type { Metadata } from 'next';
import { JoinScreen } from '../../troupes/join-screen.tsx';

export const metadata: Metadata = { title: 'Join a troupe' };

export default function Page() {
  return <JoinScreen />;
}
