import { MAX_PASSWORD_CHARACTERS, MAX_TITLE_CHARACTERS } from '@runthrough/shared';
import type { NewShare, Routine, Share } from '@runthrough/shared/api';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { Choice } from '../ui/choice.tsx';
import { inDays } from '../ui/dates.ts';
import { Field, FieldForm, FormEnd } from '../ui/field.tsx';
import { partColorStyle } from '../ui/part-color.ts';
import { Segmented } from '../ui/segmented.tsx';
import settingStyles from '../ui/setting.module.css';
import { Switch } from '../ui/switch.tsx';
import { createShare } from './share-actions.ts';

const SCOPES = [
  { value: 'whole', label: 'Whole routine' },
  { value: 'chosen', label: 'Chosen parts' },
] as const;

const EXPIRIES = [
  { id: '', title: 'Never' },
  { id: '1', title: 'After a day' },
  { id: '7', title: 'After a week' },
  { id: '30', title: 'After a month' },
  { id: '365', title: 'After a year' },
];

export function ShareForm({ routine, onMade }: { routine: Routine; onMade(share: Share): void }) {
  const [scope, setScope] = useState<'whole' | 'chosen'>('whole');
  const [partIds, setPartIds] = useState<string[]>([]);
  const [days, setDays] = useState('');
  const [allowsDownloads, setAllowsDownloads] = useState(false);
  const making = useMutation({
    async mutationFn(fields: NewShare) {
      if (fields.partIds?.length === 0) throw new Error('Choose at least one part.');
      return createShare(routine.id, fields);
    },
    onSuccess: onMade,
  });

  const uncut = routine.videos.filter(
    (video) =>
      video.kind === 'reference' &&
      video.offsetSeconds === null &&
      video.partIds.some((id) => scope === 'whole' || partIds.includes(id)),
  );

  const submit = (field: (name: string) => string) =>
    making.mutate({
      title: field('title'),
      partIds: scope === 'chosen' ? partIds : null,
      password: field('key') || null,
      expiresAt: days ? inDays(Number(days)) : null,
      allowsDownloads,
    });

  return (
    <FieldForm onSubmit={submit}>
      <Segmented label="What to publish" isLabelHidden options={SCOPES} value={scope} onChange={setScope} />
      {scope === 'chosen' && (
        <div>
          {routine.parts.map(({ id, title, color }) => (
            <div key={id} style={partColorStyle(color)}>
              <Switch
                label={title}
                isOn={partIds.includes(id)}
                onChange={(isOn) => setPartIds(isOn ? [...partIds, id] : partIds.filter((other) => other !== id))}
              />
            </div>
          ))}
        </div>
      )}
      {uncut.length > 0 && (
        <p className={settingStyles.note}>
          A video with no place in the song cannot be cut to the parts, so visitors get all of{' '}
          {uncut.map(({ title }) => `“${title}”`).join(', ')}.
        </p>
      )}
      <Choice label="Expires" options={EXPIRIES} value={days} onChange={setDays} />
      <Switch
        label="Allow downloads"
        hint="The parts as audio files, and a copy of their own"
        isOn={allowsDownloads}
        onChange={setAllowsDownloads}
      />
      {/* It is for telling others, so it is shown, and is not for the password manager. */}
      <Field
        label="Password"
        name="key"
        autoComplete="off"
        hint="Optional. Note it down: it is not shown again."
        maxLength={MAX_PASSWORD_CHARACTERS}
      />
      <Field
        label="Name"
        name="title"
        autoComplete="off"
        hint="Optional, to tell your links apart."
        maxLength={MAX_TITLE_CHARACTERS}
      />
      <FormEnd label="Publish" problem={making.error?.message} isPending={making.isPending} />
    </FieldForm>
  );
}
