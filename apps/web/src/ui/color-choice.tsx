import { PART_COLORS, type PartColor } from '@runthrough/shared';
import { Check } from 'lucide-react';
import { Label, RadioButton, RadioField, RadioGroup } from 'react-aria-components';
import styles from './color-choice.module.css';
import { partColorStyle } from './part-color.ts';

export function ColorChoice({ value, onChange }: { value: PartColor; onChange(color: PartColor): void }) {
  return (
    <RadioGroup
      className={styles.group}
      orientation="horizontal"
      value={value}
      onChange={(color) => onChange(color as PartColor)}
    >
      <Label className={styles.label}>Colour</Label>
      {PART_COLORS.map((color) => (
        <RadioField key={color} value={color} aria-label={color} style={partColorStyle(color)}>
          <RadioButton className={styles.swatch}>{color === value && <Check aria-hidden />}</RadioButton>
        </RadioField>
      ))}
    </RadioGroup>
  );
}
