export { firstAccountToken } from './accounts/first-account.ts';
export { makeResetLink } from './accounts/password.ts';
export { type AppOptions, buildApp } from './app.ts';
export type { OwnCertificate } from './scope.ts';
