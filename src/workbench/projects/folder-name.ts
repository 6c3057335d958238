import { RESERVED_ON_WINDOWS } from '../../params/check/names.ts';

/** Trims a name typed for a new folder, and refuses one that would not survive being sent to any other system. */
export function checkFolderName(typed: string): string {
  const name = typed.trim();
  if (name === '') throw new Error('Type a name.');
  if (/[\p{Cc}\\/:*?"<>|]/u.test(name)) throw new Error('A name cannot contain any of \\ / : * ? " < > |');
  if (name.startsWith('.') || name.endsWith('.')) throw new Error('A name cannot start or end with a dot.');
  if (RESERVED_ON_WINDOWS.test(name)) throw new Error(`Windows keeps the name "${name}" for itself. Choose another.`);
  if (Buffer.byteLength(name) > 200) throw new Error('This name is too long.');
  return name;
}
