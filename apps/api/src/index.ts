export { firstAccountToken } from './accounts/first-account.ts';
export { type AppOptions, buildApp } from './app.ts';
