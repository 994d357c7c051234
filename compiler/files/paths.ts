import { isAbsolute, relative } from 'pathe';

/** Whether `path` is `folder` or under it. Both are absolute. */
export function isInside(path: string, folder: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith('../') && !isAbsolute(route);
}
