import { Label, RadioButton, RadioField, RadioGroup } from 'react-aria-components';
import styles from './segmented.module.css';

interface SegmentedProps<Value> {
  label: string;
  /** For when the options explain themselves. Screen readers still get the label. */
  isLabelHidden?: boolean;
  options: readonly { value: Value; label: string }[];
  value: Value;
  onChange(value: NoInfer<Value>): void;
}

/** A choice among a few, all in sight. */
export function Segmented<Value extends string | number>({
  label,
  isLabelHidden,
  options,
  value,
  onChange,
}: SegmentedProps<Value>) {
  return (
    <RadioGroup
      className={styles.group}
      aria-label={isLabelHidden ? label : undefined}
      orientation="horizontal"
      value={options.some((option) => option.value === value) ? String(value) : null}
      onChange={(chosen) => onChange(options.find((option) => String(option.value) === chosen)?.value ?? value)}
    >
      {!isLabelHidden && <Label className={styles.label}>{label}</Label>}
      <div className={styles.options}>
        {options.map((option) => (
          <RadioField key={option.value} value={String(option.value)} className={styles.field}>
            <RadioButton className={styles.option}>{option.label}</RadioButton>
          </RadioField>
        ))}
      </div>
    </RadioGroup>
  );
}
