import { readConfig } from '@runthrough/server';
import { type Examination, examine } from './examine.ts';
import { textOf } from './finding.ts';

export function doctor(options: Examination): Promise<void> {
  return examine(readConfig(process.env), options, (finding) => {
    console.log(textOf(finding));
    if (finding.verdict === 'problem') process.exitCode = 1;
  });
}
