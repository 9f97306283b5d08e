import { X } from 'lucide-react';
import {
  Text,
  UNSTABLE_Toast as Toast,
  UNSTABLE_ToastContent as ToastContent,
  UNSTABLE_ToastQueue as ToastQueue,
  UNSTABLE_ToastRegion as ToastRegion,
} from 'react-aria-components';
import { messageOf } from '../api/request.ts';
import { Button, IconButton } from './button.tsx';
import styles from './toasts.module.css';

const SHOWN_MS = 10_000;

const queue = new ToastQueue<{ message: string; action?: { label: string; run(): Promise<unknown> } }>({
  maxVisibleToasts: 3,
});

export function showError(error: unknown): void {
  tell(messageOf(error));
}

export function tell(message: string): void {
  queue.add({ message }, { timeout: SHOWN_MS });
}

export function offerUndo(message: string, undo: () => Promise<unknown>): void {
  queue.add({ message, action: { label: 'Undo', run: undo } }, { timeout: SHOWN_MS });
}

/** For something out of sight that needs an answer. It stays until it is used, or taken back with what this returns. */
export function pointOut(message: string, show: () => void): () => void {
  const key = queue.add({ message, action: { label: 'Show', run: async () => show() } });
  return () => queue.close(key);
}

export function Toasts() {
  return (
    <ToastRegion queue={queue} className={styles.region}>
      {({ toast }) => (
        <Toast toast={toast} className={styles.toast}>
          <ToastContent className={styles.content}>
            <Text slot="title">{toast.content.message}</Text>
          </ToastContent>
          {toast.content.action && (
            <Button onPress={() => toast.content.action?.run().then(() => queue.close(toast.key), showError)}>
              {toast.content.action.label}
            </Button>
          )}
          <IconButton slot="close" label="Dismiss" icon={X} />
        </Toast>
      )}
    </ToastRegion>
  );
}
