import type { Metadata } from 'next';
import { SignInScreen } from '../../accounts/sign-in-screen.tsx';

export const metadata: Metadata = { title: 'Sign in' };

export default function Page() {
  return <SignInScreen />;
}
