'use client';

import type { LucideIcon } from 'lucide-react';
import Link from 'next/link';
import type { ComponentProps, ReactNode } from 'react';
import { Button as AriaButton, type ButtonProps as AriaButtonProps } from 'react-aria-components';
import { goTo, isVisitorPath } from '../app/navigation.ts';
import styles from './button.module.css';
import { classes } from './classes.ts';
import { Spinner } from './progress.tsx';

interface Look {
  tone?: 'primary' | 'secondary' | 'quiet' | 'part' | 'danger';
  icon?: LucideIcon;
  className?: string;
  children?: ReactNode;
}

type ButtonProps = Look & Omit<AriaButtonProps, keyof Look>;

/** A pending button keeps the focus, which a disabled one would lose, but does nothing. */
const PENDING = { 'aria-disabled': true, type: 'button', onPress: undefined } as const;

export function Button({ tone = 'secondary', icon: Icon, isPending, className, children, ...props }: ButtonProps) {
  return (
    <AriaButton
      {...props}
      {...(isPending && PENDING)}
      className={classes(styles.button, styles[tone], !children && styles.icon, className)}
    >
      {isPending ? <Spinner /> : Icon && <Icon aria-hidden />}
      {children}
    </AriaButton>
  );
}

export function IconButton({ label, ...props }: Omit<ButtonProps, 'children'> & { label: string; icon: LucideIcon }) {
  // React Aria passes no `title` on, and a pointer needs one to learn what an icon means.
  return <Button tone="quiet" aria-label={label} render={(dom) => <button {...dom} title={label} />} {...props} />;
}

/** Next would fetch and run the scripts of every page that is linked to, while the music is waiting for the network. */
export function LinkButton({ tone = 'secondary', icon: Icon, className, children, href }: Look & { href: string }) {
  const inPlace = {
    onNavigate(event: { preventDefault(): void }) {
      event.preventDefault();
      goTo(href);
    },
  };
  return (
    <Link
      href={href}
      prefetch={false}
      {...(isVisitorPath(href) && inPlace)}
      className={classes(styles.button, styles[tone], className)}
    >
      {Icon && <Icon aria-hidden />}
      {children}
    </Link>
  );
}

/** For a file or another address, which the browser itself has to follow. */
export function PlainLink({
  tone = 'secondary',
  icon: Icon,
  className,
  children,
  ...props
}: Look & ComponentProps<'a'>) {
  return (
    <a {...props} className={classes(styles.button, styles[tone], className)}>
      {Icon && <Icon aria-hidden />}
      {children}
    </a>
  );
}
