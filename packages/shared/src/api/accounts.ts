import { z } from 'zod';
import { THEMES } from '../preferences.ts';
import { MAX_PASSWORD_CHARACTERS, MIN_PASSWORD_CHARACTERS } from '../text-limits.ts';
import { TICK_SOUNDS } from '../timeline/tick-sounds.ts';
import { LOOK_CHOICES, WAVEFORM_PLACES } from '../waveform/look.ts';
import { Id, Text, Title, Token } from './common.ts';

export const Role = z.enum(['owner', 'coach', 'dancer']);
export type Role = z.infer<typeof Role>;

const Email = z.string().trim().max(254, 'is too long').pipe(z.email('does not look like an email address'));

const NewPassword = Text.min(MIN_PASSWORD_CHARACTERS, `needs at least ${MIN_PASSWORD_CHARACTERS} characters`).max(
  MAX_PASSWORD_CHARACTERS,
  `can be at most ${MAX_PASSWORD_CHARACTERS} characters long`,
);

export const SignUp = z.object({
  name: Title,
  email: Email,
  password: NewPassword,
  inviteToken: Token.optional().describe("A troupe's invitation, or the first account's. Needed unless `SIGNUP=open`"),
});
export type SignUp = z.infer<typeof SignUp>;

export const SignIn = z.object({ email: Email, password: Text });
export type SignIn = z.infer<typeof SignIn>;

export const SignedIn = z.object({
  token: z.string().describe('Send it as `Authorization: Bearer <token>`'),
  user: z.object({ id: z.string(), name: z.string(), email: z.string() }),
});

const WaveformLook = z
  .object({
    shape: z.enum(LOOK_CHOICES.shape),
    side: z.enum(LOOK_CHOICES.side),
    paint: z.enum(LOOK_CHOICES.paint),
    playedColor: z.enum(LOOK_CHOICES.playedColor),
    unplayedColor: z.enum(LOOK_CHOICES.unplayedColor),
    channels: z.enum(LOOK_CHOICES.channels),
    height: z.enum(LOOK_CHOICES.height),
    edges: z.enum(LOOK_CHOICES.edges),
    movement: z.enum(LOOK_CHOICES.movement),
  })
  .partial()
  .meta({ id: 'WaveformLook', description: 'What is left out is as the place has it by default' });

export const Preferences = z
  .object({
    theme: z.enum(THEMES),
    tickSound: z.enum(TICK_SOUNDS),
    showsTips: z.boolean(),
    evensOutLoudness: z.boolean(),
    playsCues: z.boolean(),
    waveforms: z.partialRecord(z.enum(WAVEFORM_PLACES), WaveformLook),
  })
  .meta({ id: 'Preferences' });

export const Me = z
  .object({
    id: z.string(),
    name: z.string(),
    email: z.string(),
    isAdmin: z.boolean(),
    hasPassword: z.boolean(),
    hasSingleSignOn: z.boolean(),
    preferences: Preferences,
    troupes: z.array(z.object({ id: Id, name: z.string(), role: Role, isPersonal: z.boolean() })),
  })
  .meta({ id: 'Me' });
export type Me = z.infer<typeof Me>;

export const Session = z.object({ me: Me.nullable() }).meta({ id: 'Session' });
export type Session = z.infer<typeof Session>;

export const MeChanges = z.object({ name: Title, preferences: Preferences.partial() }).partial();
export type MeChanges = z.infer<typeof MeChanges>;

const OwnPassword = Text.default('').describe('Not needed by an account that has none');

export const PasswordChange = z.object({ currentPassword: OwnPassword, newPassword: NewPassword });
export type PasswordChange = z.infer<typeof PasswordChange>;

export const AccountDeletion = z.object({ password: OwnPassword });

export const PasswordReset = z.object({ token: Token, newPassword: NewPassword });
export type PasswordReset = z.infer<typeof PasswordReset>;

export const SingleSignOnStart = z.object({
  next: z
    .string()
    .max(1000)
    .regex(/^\/(?![/\\])[!-~]*$/, 'must be a path on this server')
    .default('/'),
  inviteToken: Token.optional(),
  connects: z.boolean().default(false).describe('Adds it as a way into the account that is signed in'),
});
export type SingleSignOnStart = z.input<typeof SingleSignOnStart>;

export const Device = z
  .object({
    id: z.string(),
    name: z.string().describe('Such as "Safari on iPhone"'),
    address: z.string().nullable().describe('The IP address it signed in from'),
    signedInAt: z.iso.datetime(),
    usedAt: z.iso.datetime().describe('To within a day'),
    isCurrent: z.boolean(),
  })
  .meta({ id: 'Device' });
export type Device = z.infer<typeof Device>;

export const ServerInfo = z
  .object({
    signup: z.enum(['invite', 'open']),
    hasAccounts: z.boolean(),
    singleSignOn: z.object({ name: z.string() }).nullable(),
    https: z
      .object({
        origin: z.string().describe('An address that its certificate is good for'),
        authorityFingerprint: z.string().nullable().describe('Its SHA-256, if the server made its own certificate'),
      })
      .nullable()
      .describe('Null unless this server answers HTTPS itself, on the same port'),
    publicUrl: z.string().nullable(),
    limits: z.object({
      audioBytes: z.number(),
      audioSeconds: z.number(),
      videoBytes: z.number(),
      videoSeconds: z.number(),
      noteCharacters: z.int(),
      importBytes: z.number(),
    }),
  })
  .meta({ id: 'ServerInfo' });
export type ServerInfo = z.infer<typeof ServerInfo>;
