import type { MetadataRoute } from 'next';
import { PAGE_COLORS } from '../accounts/theme.ts';

export const dynamic = 'force-static';

export default function manifest(): MetadataRoute.Manifest {
  return {
    id: '/',
    name: 'Runthrough',
    short_name: 'Runthrough',
    description: 'Cut a song into parts, write the moves, and drill each part.',
    start_url: '/',
    display: 'standalone',
    background_color: PAGE_COLORS.dark,
    theme_color: PAGE_COLORS.dark,
    icons: [
      { src: '/icons/192.png', sizes: '192x192', type: 'image/png' },
      { src: '/icons/512.png', sizes: '512x512', type: 'image/png' },
      { src: '/icons/maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
    ],
  };
}
