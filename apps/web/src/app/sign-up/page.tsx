import type { Metadata } from 'next';
import { SignUpScreen } from '../../accounts/sign-up-screen.tsx';

export const metadata: Metadata = { title: 'Make an account' };

export default function Page() {
  return <SignUpScreen />;
}
