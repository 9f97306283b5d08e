import type { Metadata } from 'next';
import { VisitorScreen } from '../../publishing/visitors/visitor-screen.tsx';

export const metadata: Metadata = { title: 'A published routine' };

export default function Page() {
  return <VisitorScreen />;
}
