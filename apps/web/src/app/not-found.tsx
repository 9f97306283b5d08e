import { DeadEnd } from '../ui/dead-end.tsx';

export default function NotFound() {
  return <DeadEnd title="There is no such page" message="Check the address, or start again from your routines." />;
}
