/** A visitor's views are all one page, which Next.js does not know by its address. */
export const isVisitorPath = (path: string) => path.startsWith('/s/');

export function goTo(visitorPath: string): void {
  history.pushState(null, '', visitorPath);
  scrollTo(0, 0);
}
