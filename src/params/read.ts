import { removeFormatMark } from './additions.ts';
import { type Checked, checkDocument, type CheckOptions } from './check/document.ts';
import {
  ANIMALS_PATH,
  type DocumentNode,
  EVENTS_PATH,
  FOODS_PATH,
  FUNGI_PATH,
  getAt,
  isSection,
  type Path,
  type RunParams,
  type Section,
} from './document.ts';
import { LIMITS } from './limits.ts';
import { otherFormatProblem } from './other-formats.ts';
import { error, hasErrors, type Problem, quote, shortlist } from '../tables/problem.ts';
import { isLeaf, type Schema, section, type SectionSchema } from './schema/builders.ts';
import { PATCH_TYPE } from './schema/patches.ts';
import { RUN_PARAMS_SCHEMA } from './schema/run-params.ts';
import { itemSchema, knownKey, schemaOfItem } from './spelling.ts';
import { decodeText } from '../tables/decode.ts';
import { parseSyntax, positionsOf, type Syntax, SyntaxFault } from './syntax.ts';
import { foldKeyword } from '../tables/values.ts';
import { standardText } from './field-values.ts';

export interface ReadResult extends Checked {
  /** Present, errors or not, wherever the forms can show the file without losing any of it. */
  document?: RunParams;
}

interface Located {
  problem: Problem;
  offset: number;
}

const SHAPELESS_PATCH = section('Patch', { type: PATCH_TYPE });

function shapeOf(patch: Syntax): string {
  const type = patch.kind === 'section' && patch.entries.find(({ key }) => foldKeyword(key) === 'type')?.value;
  return (type && type.kind === 'value' && type.text) || '';
}

/** Also respells the keys of the syntax tree, so that paths lead through it. */
function toNode(syntax: Syntax, schema: Schema | undefined, path: Path, repeats: Located[]): DocumentNode {
  if (syntax.kind === 'value') return schema && isLeaf(schema) ? standardText(syntax.text ?? '', schema) : syntax.text;
  if (syntax.kind === 'list') {
    return syntax.items.map((item, index) => {
      const inner = schema?.type === 'array' ? (itemSchema(schema, () => shapeOf(item)) ?? SHAPELESS_PATCH) : undefined;
      return toNode(item, inner, [...path, index], repeats);
    });
  }
  const children = new Map<string, DocumentNode>();
  for (const entry of syntax.entries) {
    const known = schema?.type === 'object' ? knownKey(schema, entry.key) : undefined;
    const key = (entry.key = known ?? entry.key);
    const inner = known === undefined ? undefined : (schema as SectionSchema).properties[known];
    if (!children.has(key)) children.set(key, toNode(entry.value, inner, [...path, key], repeats));
    else if (repeats.length <= LIMITS.problems) {
      const problem = error([...path, key], `The key ${quote(key)} is repeated. Keep only one.`);
      repeats.push({ problem, offset: entry.offset });
    }
  }
  return Object.fromEntries(children);
}

/** Adds the sections, lists and names that RunParams promises. False where something else is in their place. */
export function complete(node: DocumentNode | undefined, schema: Schema): boolean {
  if (schema.type === 'array') {
    return Array.isArray(node) && node.every((item) => complete(item, schemaOfItem(schema, item) ?? SHAPELESS_PATCH));
  }
  if (schema.type !== 'object') return typeof node === 'string';
  if (!isSection(node)) return false;
  return Object.entries(schema.properties).every(([key, child]) => {
    if (node[key] === undefined || node[key] === null) {
      delete node[key];
      if (child['x-optional'] || (isLeaf(child) && child.type !== 'string')) return true;
      node[key] = child.type === 'array' ? [] : child.type === 'object' ? {} : '';
    }
    return complete(node[key], child);
  });
}

/** Where a path's key stands or, if it is missing, the nearest thing that should hold it. */
function offsetFinder(root: Syntax): (path: Path) => number {
  const indexes = new Map<Syntax, Map<string | number, { offset: number; value: Syntax }>>();
  return (path) => {
    let found = { offset: root.offset, value: root };
    for (const step of path) {
      const node = found.value;
      if (node.kind === 'section' && !indexes.has(node)) {
        indexes.set(node, new Map(node.entries.toReversed().map((entry) => [entry.key, entry])));
      }
      const item = node.kind === 'list' ? node.items[Number(step)] : undefined;
      const next = item ? { offset: item.offset, value: item } : indexes.get(node)?.get(step);
      if (!next) break;
      found = next;
    }
    return found.offset;
  };
}

function withPositions(text: string, located: Located[]): Problem[] {
  located.sort((a, b) => a.offset - b.offset);
  const positions = positionsOf(
    text,
    located.map(({ offset }) => offset),
  );
  return located.map(({ problem }, index) => ({ ...problem, ...positions[index] }));
}

export interface Tree {
  /** Absent where the file cannot be read at all. */
  tree?: Section;
  /** These problems with their lines and columns, together with those of the file's own text. */
  locate(problems: Problem[]): Problem[];
}

/** A JSON file in any of the forms that run_params may have, with every value as text. */
export function readTree(bytes: Uint8Array | string, schema?: SectionSchema): Tree {
  const { text, problems: ofBytes } = decodeText(bytes);
  if (text === undefined) return { locate: () => ofBytes };
  const listed = (located: Located[]): Problem[] => shortlist([...ofBytes, ...withPositions(text, located)]);
  let syntax: Syntax;
  try {
    syntax = parseSyntax(text);
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
    return { locate: () => listed([{ problem: error([], fault.message), offset: fault.offset }]) };
  }
  const repeats: Located[] = [];
  const offsetOf = offsetFinder(syntax);
  return {
    tree: toNode(syntax, schema, [], repeats) as Section,
    locate: (problems) =>
      listed([...repeats, ...problems.map((problem) => ({ problem, offset: offsetOf(problem.path) }))]),
  };
}

/** Reads and checks a run_params file. It never throws: whatever is wrong comes back as problems. */
export function readRunParams(bytes: Uint8Array | string, options: CheckOptions = {}): ReadResult {
  const { tree, locate } = readTree(bytes, RUN_PARAMS_SCHEMA);
  if (!tree) return { problems: locate([]) };
  const otherFormat = otherFormatProblem(tree);
  if (otherFormat) return { problems: locate([otherFormat]) };
  removeFormatMark(tree);

  const { study, problems: found } = checkDocument(tree, options);
  const problems = locate(found);
  // A document holds one value a key, so saving it would drop the repeats.
  const hasRepeats = hasErrors(locate([]));
  const fitsForms = !hasRepeats && isSection(tree.world) && !exceedsLists(tree) && complete(tree, RUN_PARAMS_SCHEMA);
  return fitsForms ? { document: tree as RunParams, study, problems } : { problems };
}

function exceedsLists(tree: Section): boolean {
  const longer = (path: Path, limit: number): boolean => {
    const list = getAt(tree, path);
    return Array.isArray(list) && list.length > limit;
  };
  return (
    longer(ANIMALS_PATH, LIMITS.species) ||
    longer(FUNGI_PATH, LIMITS.fungi) ||
    longer(FOODS_PATH, LIMITS.fungi) ||
    longer(EVENTS_PATH, LIMITS.events)
  );
}
