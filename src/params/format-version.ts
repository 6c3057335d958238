// Every file that Weaver stores says which version of its format it has. This is the one check of that.

/** Why a file cannot be read, if a later release wrote it. `found` is whatever stood in the place of its version. */
export function newerFormatObjection(file: string, found: unknown, newestRead: number): string | undefined {
  if (!(Number(found) > newestRead)) return undefined;
  return `${file} has format ${Number(found)}, from a newer Weaver Desktop. This one reads up to format ${newestRead}, and has left the file as it is: update the app to use it.`;
}

export function refuseNewerFormat(
  file: string,
  found: unknown,
  newestRead: number,
  Refusal: new (message: string) => Error = Error,
): void {
  const objection = newerFormatObjection(file, found, newestRead);
  if (objection) throw new Refusal(objection);
}
