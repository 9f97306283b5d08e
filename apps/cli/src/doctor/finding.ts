import { shortenedList } from '../shortened-list.ts';

export interface Finding {
  topic: string;
  /** A warning is worth knowing. A problem makes the command fail. */
  verdict: 'ok' | 'warning' | 'problem';
  message: string;
  details?: string[];
}

const MOST_DETAILS = 20;

export function textOf({ topic, verdict, message, details = [] }: Finding): string {
  const lines = [`${verdict.padEnd(9)}${topic.padEnd(16)}${message}`, ...shortenedList(details, MOST_DETAILS)];
  return lines.join(`\n${' '.repeat(27)}`);
}

export function problem(topic: string, error: unknown): Finding {
  return { topic, verdict: 'problem', message: error instanceof Error ? error.message : String(error) };
}
