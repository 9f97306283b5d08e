import type { ComponentProps } from 'react';
import { classes } from './classes.ts';
import styles from './growing-text.module.css';

export interface GrowingTextProps extends Omit<ComponentProps<'textarea'>, 'value' | 'onChange'> {
  label: string;
  value: string;
  onChange(text: string): void;
  /** Makes it a single paragraph: Enter calls this instead of breaking the line. */
  onEnter?(field: HTMLTextAreaElement): void;
  /** Is offered several lines that arrive at once, as from a drop or a keyboard's own clipboard. True takes them. */
  onLines?(text: string): boolean;
}

/** Text that looks like text until it is tapped, and is always as tall as its content. */
export function GrowingText({ label, value, onChange, onEnter, onLines, className, ...props }: GrowingTextProps) {
  return (
    <div className={classes(styles.frame, className)} data-text={value}>
      <textarea
        aria-label={label}
        rows={1}
        dir="auto"
        enterKeyHint={onEnter ? 'done' : 'enter'}
        {...props}
        value={value}
        onChange={({ target: { value: text } }) => {
          if (text.includes('\n') && onLines?.(text)) return;
          onChange(onEnter ? text.replaceAll('\n', ' ') : text);
        }}
        onKeyDown={(event) => {
          // While composing, Enter picks a word. Safari reports that by the key code alone.
          const isComposing = event.nativeEvent.isComposing || event.keyCode === 229;
          if (!onEnter || event.key !== 'Enter' || isComposing) return;
          event.preventDefault();
          onEnter(event.currentTarget);
        }}
      />
    </div>
  );
}
