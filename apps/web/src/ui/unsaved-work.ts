const holders = new Set<string>();

/** While anything says that it holds unsaved work, the browser asks before the page is closed or reloaded. */
export function noteUnsavedWork(holder: string, isUnsaved: boolean): void {
  if (isUnsaved) holders.add(holder);
  else holders.delete(holder);
  if (holders.size > 0) addEventListener('beforeunload', askFirst);
  else removeEventListener('beforeunload', askFirst);
}

function askFirst(event: Event): void {
  event.preventDefault();
}
