const CAUSES: Record<string, string> = {
  ENOSPC: 'The disk is full. Free some space and try again',
  EDQUOT: 'Your share of the disk is full. Free some space and try again',
  EACCES: 'You do not have permission to use this file or folder',
  EPERM: 'This file or folder is protected, or another program is using it',
  EBUSY: 'Another program is using this file. Close it there and try again',
  EROFS: 'This disk is read-only',
  ENOENT: 'This file or folder is not there. It may have been moved or deleted',
  ENOTDIR: 'A file is in the place of a folder',
  EISDIR: 'A folder is in the place of a file',
  EEXIST: 'Something with this name is already there',
  ENAMETOOLONG: 'This name is too long',
  ELOOP: 'This path is a symbolic link that cannot be followed',
  EIO: 'The disk could not be read or written. Check that it is still connected',
};

/** An error in words for the user: the system's codes become sentences, and anything else keeps its message. */
export function explainError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { code = '', path, dest } = error as NodeJS.ErrnoException & { dest?: string };
  if (!Object.hasOwn(CAUSES, code)) return error.message;
  const place = dest ?? path;
  return place ? `${CAUSES[code]} (${place}).` : `${CAUSES[code]}.`;
}
