import settingStyles from '../../ui/setting.module.css';
import { SHORTCUTS } from '../shortcuts.ts';
import styles from './shortcut-help.module.css';

const KEY_NAMES: Record<string, string> = {
  ' ': 'Space',
  '-': '−',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  PageUp: 'Page Up',
  PageDown: 'Page Down',
};

export function ShortcutHelp() {
  return (
    <>
      <p className={settingStyles.note}>
        A Bluetooth page-turning pedal sends these keys too. Set to up and down, one pedal plays and pauses, and the
        other takes it from the top.
      </p>
      <dl className={styles.list}>
        {[...SHORTCUTS, { keys: ['?'], label: 'This list' }].map(({ keys, label }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              {keys.map((key) => (
                <kbd key={key}>{KEY_NAMES[key] ?? key}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}
