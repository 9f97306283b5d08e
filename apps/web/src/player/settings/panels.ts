/** A sheet each on a phone, and a side panel where there is room. */
export const PANEL_TITLES = {
  speed: 'Speed',
  loop: 'Loop',
  timing: 'Countdown and rest',
  counts: 'Counts',
  sound: 'Sound and cues',
  videos: 'Videos',
  markers: 'Markers',
  comments: 'Comments',
  remote: 'Remote control',
  keys: 'Keys and pedals',
};

export type PanelName = keyof typeof PANEL_TITLES;
