import type { Metadata } from 'next';
import { VisitorScreen } from '../../visitors/visitor-screen.tsx';

export const metadata: Metadata = { title: 'A published routine' };

export default function Page() {
  return <VisitorScreen />;
}
