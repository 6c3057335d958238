// Names that end up in tables, and paths that end up on disk.
import { LIMITS } from '../limits.ts';
import { error, type Problem, quote, warning } from '../../tables/problem.ts';

/** Why a species, fungus or food cannot have this name, if it cannot. */
export function nameFault(name: string): string | undefined {
  const refuse = (reason: string): string => `The name ${quote(name)} ${reason}.`;
  if (name === '') return 'Name is empty.';
  if (name.length > LIMITS.nameLength) return refuse(`is longer than ${LIMITS.nameLength} characters`);
  if (/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]/u.test(name)) {
    return refuse('has a tab, a line break or another control character, which would break the output tables');
  }
  if (name.includes('"')) return refuse('has a quote, which would break the output tables');
  if (name.startsWith("'")) return refuse('starts with an apostrophe, which a spreadsheet would drop');
  if (/^[=+\-@]/.test(name)) return refuse(`starts with ${name[0]}, which a spreadsheet would take for a formula`);
  return undefined;
}

/** How a name that is allowed may still go wrong, here or in another program. */
export function nameDoubt(name: string): string | undefined {
  const named = `the name ${quote(name)}`;
  if (name === 'NA') return `R will read ${named} as a missing value.`;
  if (/^\d+$/.test(name)) return `The R package cheddar refuses ${named}, which is all digits. Add a letter.`;
  if (/^((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|Inf|NaN)$/i.test(name))
    return `R and spreadsheets may read ${named} as a number.`;
  if (/^(T|F|TRUE|FALSE|[Tt]rue|[Ff]alse)$/.test(name)) return `R may read ${named} as true or false.`;
  // What is left of an accent once some other program has read it in the wrong encoding, and saved it.
  if (/\ufffd|[ÂÃ][\xa1-\xbf]/.test(name)) return `A wrong encoding seems to have garbled ${named}. Type it again.`;
  return undefined;
}

export function checkName(name: unknown): Problem[] {
  if (typeof name !== 'string') return [];
  const [fault, doubt] = [nameFault(name), nameDoubt(name)];
  return fault ? [error(['name'], fault)] : doubt ? [warning(['name'], doubt)] : [];
}

export const FORBIDDEN_IN_NAMES = /[<>:"|?*/\\]/;
/** The names of devices, with any ending. */
export const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³])( *(?:\.|$))/i;

/** Why some system would refuse this as the name of a file or folder, if any would. */
export function fileNameFault(name: string): string | undefined {
  if (/[\p{Cc}\p{Cs}]/u.test(name)) return 'has a control character (in the file, write / between folders, not \\)';
  const illegal = FORBIDDEN_IN_NAMES.exec(name);
  if (illegal) return `has the character ${illegal[0]}, which a file name cannot have on Windows`;
  if (/[. ]$/.test(name)) return 'has a name that ends in a dot or a space, which Windows does not allow';
  if (RESERVED_ON_WINDOWS.test(name)) {
    return `uses ${quote(name)}, a name that Windows reserves`;
  }
  // File systems allow 255 bytes, and endings and run numbers are added.
  if (new TextEncoder().encode(name).length > 200) return 'has a name that is too long for a file';
  return undefined;
}

/** The folders of a relative path, with either kind of slash. */
export function folderSteps(path: string): string[] {
  return path.split(/[/\\]/).filter((step) => step !== '' && step !== '.');
}

/** Why runs cannot be written to this folder of a project, if they cannot. */
export function outputFolderFault(path: string): string | undefined {
  if (/^([/\\]|[a-z]:|~([/\\]|$))/i.test(path)) {
    return 'is an absolute path. It must be a folder inside the project, such as outputs/run';
  }
  if (path.length > 500) return 'is too long for a path';
  const steps = folderSteps(path);
  if (steps.includes('..')) return 'has "..", which could lead out of the project';
  if (steps.length === 0) return 'is the project itself. It must be a folder inside it, such as outputs/run';
  if (/^(experiments|run_params(\.json|\.txt)?)$/i.test(steps[0])) {
    return `starts with ${quote(steps[0])}, a name that the project keeps for its own use`;
  }
  return steps.map(fileNameFault).find(Boolean);
}
