export const READINESS_LEVELS = ['learning', 'nearly', 'ready'] as const;
