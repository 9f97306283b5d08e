import { X } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { IconButton } from './button.tsx';
import styles from './dialog.module.css';

interface DialogProps {
  title: string;
  onClose(): void;
  /** For work that a stray tap beside the dialog must not throw away. */
  isGuarded?: boolean;
  /** Escape is no slip, where closing loses nothing that cannot be had again. */
  closesOnEscape?: boolean;
  style?: CSSProperties;
  children: ReactNode;
}

/** A sheet from the bottom on a phone, and a centred box on a laptop. It is open for as long as it is rendered. */
export function Dialog({
  title,
  onClose,
  isGuarded = false,
  closesOnEscape = !isGuarded,
  style,
  children,
}: DialogProps) {
  return (
    <ModalOverlay
      isOpen
      isDismissable={!isGuarded}
      isKeyboardDismissDisabled={!closesOnEscape}
      onOpenChange={onClose}
      className={styles.overlay}
    >
      <Modal className={styles.modal} style={style}>
        <AriaDialog className={styles.dialog} data-covers-page>
          <div className={styles.header}>
            <Heading slot="title">{title}</Heading>
            <IconButton label="Close" icon={X} onPress={onClose} />
          </div>
          {children}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
