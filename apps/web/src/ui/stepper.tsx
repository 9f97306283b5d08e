import { Minus, Plus } from 'lucide-react';
import { Group, Input, Label, NumberField, Text } from 'react-aria-components';
import { Button } from './button.tsx';
import styles from './setting.module.css';

interface StepperProps {
  label: string;
  hint?: string;
  value: number;
  limits: { min: number; max: number };
  step?: number;
  /** Allows typed values that are finer than a step. */
  decimals?: number;
  unit?: 'second' | 'percent' | 'millisecond';
  onChange(value: number): void;
}

/** A number that can be tapped up and down, held to run, or typed. */
export function Stepper({ label, hint, value, limits, step = 1, decimals, unit, onChange }: StepperProps) {
  return (
    <NumberField
      className={styles.row}
      value={value}
      minValue={limits.min}
      maxValue={limits.max}
      step={step}
      formatOptions={unit && { style: 'unit', unit, unitDisplay: 'narrow', maximumFractionDigits: decimals }}
      commitBehavior={decimals ? 'validate' : 'snap'}
      validationBehavior="aria"
      isWheelDisabled
      // An emptied field keeps its value.
      onChange={(changed) => Number.isNaN(changed) || onChange(changed)}
    >
      <div className={styles.names}>
        <Label>{label}</Label>
        {hint && <Text slot="description">{hint}</Text>}
      </div>
      <Group className={styles.stepper}>
        <Button tone="quiet" slot="decrement" icon={Minus} />
        <Input data-wide={decimals !== undefined} />
        <Button tone="quiet" slot="increment" icon={Plus} />
      </Group>
    </NumberField>
  );
}
