import styles from './setting.module.css';

interface ChoiceProps {
  label: string;
  options: { id: string; title: string }[];
  value: string;
  onChange(id: string): void;
}

/** One of many. The device's own picker copes with a long list better than any drawn one. */
export function Choice({ label, options, value, onChange }: ChoiceProps) {
  return (
    <label className={styles.row}>
      <span className={styles.names}>
        <span>{label}</span>
      </span>
      <select className={styles.select} value={value} onChange={({ target }) => onChange(target.value)}>
        {options.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </select>
    </label>
  );
}
