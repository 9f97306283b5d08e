import { Ellipsis, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Menu as AriaMenu,
  MenuItem as AriaMenuItem,
  type MenuItemProps,
  MenuTrigger,
  Popover,
  Separator,
} from 'react-aria-components';
import { IconButton } from './button.tsx';
import { classes } from './classes.ts';
import styles from './menu.module.css';

export function Menu({ label, icon = Ellipsis, children }: { label: string; icon?: LucideIcon; children: ReactNode }) {
  return (
    <MenuTrigger>
      <IconButton label={label} icon={icon} />
      <Popover placement="bottom end" className={styles.popover}>
        <AriaMenu className={styles.menu}>{children}</AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}

interface ItemProps extends Omit<MenuItemProps, 'children'> {
  icon: LucideIcon;
  isDestructive?: boolean;
  children: string;
}

export function MenuItem({ icon: Icon, isDestructive, children, ...props }: ItemProps) {
  return (
    <AriaMenuItem {...props} textValue={children} className={classes(styles.item, isDestructive && styles.destructive)}>
      <Icon aria-hidden />
      {children}
    </AriaMenuItem>
  );
}

export function MenuSeparator() {
  return <Separator className={styles.separator} />;
}
