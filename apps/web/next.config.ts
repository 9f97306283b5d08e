import type { NextConfig } from 'next';

const config: NextConfig = {
  output: 'export',
  agentRules: false,
  turbopack: {
    rules: {
      '*.mjs': {
        condition: {
          all: [
            { path: /react-(aria|stately)[^/]*\/dist\/.*intl\/.*[a-z]{2}-[A-Z]{2}\.mjs$/ },
            { not: { path: /en-US/ } },
          ],
        },
        loaders: ['./english-only.cjs'],
      },
    },
  },
  // `npm run typecheck` does this, so that a first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
};

export default config;
