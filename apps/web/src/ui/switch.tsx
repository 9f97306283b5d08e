import { SwitchButton, SwitchField } from 'react-aria-components';
import styles from './setting.module.css';

interface SwitchProps {
  label: string;
  hint?: string;
  isOn: boolean;
  onChange(isOn: boolean): void;
}

export function Switch({ label, hint, isOn, onChange }: SwitchProps) {
  return (
    <SwitchField isSelected={isOn} onChange={onChange}>
      <SwitchButton className={styles.switchRow}>
        <span className={styles.names}>
          <span>{label}</span>
          {hint && <span>{hint}</span>}
        </span>
        <span className={styles.switch} />
      </SwitchButton>
    </SwitchField>
  );
}
