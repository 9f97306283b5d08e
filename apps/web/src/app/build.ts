/** Later builds have ids that sort later. */
export const BUILD_ID = process.env.NEXT_PUBLIC_BUILD_ID ?? '';

/** The address of a file in `public`, as this page's own build has it. Next.js does the same for its files. */
export const ofThisBuild = (path: string) => `${path}?dpl=${BUILD_ID}`;
