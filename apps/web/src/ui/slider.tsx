import { Slider as AriaSlider, type SliderProps, SliderThumb, SliderTrack } from 'react-aria-components';
import styles from './slider.module.css';

export function Slider(props: SliderProps<number>) {
  return (
    <AriaSlider {...props}>
      <SliderTrack className={styles.track}>
        <SliderThumb className={styles.thumb} />
      </SliderTrack>
    </AriaSlider>
  );
}
