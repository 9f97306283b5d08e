import type { Metadata } from 'next';
import { SecureScreen } from '../../device/https/secure-screen.tsx';

export const metadata: Metadata = { title: 'A secure connection' };

export default function Page() {
  return <SecureScreen />;
}
