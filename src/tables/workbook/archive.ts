// A workbook is a zip of XML files. The library that reads it sets no limits, so it is given a checked copy.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { sizeProblem } from '../decode.ts';
import { READING_LIMITS } from '../limits.ts';
import { counted, Refusal } from '../refusal.ts';

const WORKBOOK = 'xl/workbook.xml';
const SHEET = /^xl\/worksheets\/[^/]+\.xml$/;
const OTHER_PARTS = /^xl\/([^/]+\.xml|_rels\/workbook\.xml\.rels)$/;

/** The address of each cell that holds something. A cell that only has a format ends in `/>`. */
const FILLED_CELL = /<(?:\w+:)?c (?:[^>]*? )?r="([A-Z]+)(\d+)"[^>/]*>(?!<\/)/g;
const ROW_NUMBER = /<(?:\w+:)?row (?:[^>]*? )?r="(\d+)"/g;
/** A formula whose result is text may have an empty value. */
const FORMULA_WITHOUT_VALUE =
  /<c (?![^>]*t="str")[^>]*?r="(\w+)"[^>]*><f\b[^>]*?(?:\/>|>[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>/;

const columnNumber = (letters: string): number =>
  [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);

function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  const tooLarge = sizeProblem(bytes.length, READING_LIMITS.workbookBytes);
  if (tooLarge) throw new Refusal(`${tooLarge.message} Save the table as CSV.`);
  const isNeeded = (name: string): boolean => SHEET.test(name) || OTHER_PARTS.test(name);
  let unpackedBytes = 0;
  // The first pass unpacks nothing. In the second, no file can grow past the size that it declares.
  unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      if (isNeeded(name)) unpackedBytes += Math.max(size, originalSize);
      return false;
    },
  });
  if (unpackedBytes > READING_LIMITS.unpackedWorkbookBytes) {
    const limit = `${READING_LIMITS.unpackedWorkbookBytes / 2 ** 20} MB`;
    throw new Refusal(`The workbook unpacks to more than ${limit}, which is the limit. Save the table as CSV.`);
  }
  return unzipSync(bytes, { filter: ({ name }) => isNeeded(name) });
}

/** The library fills the whole rectangle up to the farthest cell, however few cells hold anything. */
function cellsSpanned(xml: string): number {
  let [rows, lastColumn, farthestRow] = [0, 'A', 0];
  for (const [, column, row] of xml.matchAll(FILLED_CELL)) {
    if ((column.length - lastColumn.length || (column > lastColumn ? 1 : 0)) > 0) lastColumn = column;
    rows = Math.max(rows, Number(row));
  }
  for (const [, row] of xml.matchAll(ROW_NUMBER)) farthestRow = Math.max(farthestRow, Number(row));
  return Math.max(rows * columnNumber(lastColumn), farthestRow);
}

function refuseUnsavedFormula(xml: string): void {
  const [, address] = (xml.includes('<f') && FORMULA_WITHOUT_VALUE.exec(xml)) || [];
  if (!address) return;
  throw new Refusal(
    `The formula in cell ${address} was saved without its result. Open the workbook in a spreadsheet and save it again.`,
  );
}

/** The copy is not compressed: to inflate a large file the library starts a worker, which the page's policy forbids. */
export function checkedArchive(bytes: Uint8Array): ArrayBuffer {
  const parts = unpack(bytes);
  if (!parts[WORKBOOK]) {
    throw new Refusal('The file is a zip archive or a document, but not an .xlsx workbook. Save it as .xlsx or CSV.');
  }
  // LibreOffice writes "true" for the 1904 date system, and the library knows only "1".
  parts[WORKBOOK] = strToU8(strFromU8(parts[WORKBOOK]).replace('date1904="true"', 'date1904="1"'));
  let cells = 0;
  for (const name of Object.keys(parts).filter((part) => SHEET.test(part))) {
    const xml = strFromU8(parts[name]);
    cells += cellsSpanned(xml);
    if (cells > READING_LIMITS.workbookCells) {
      throw new Refusal(
        `The workbook spans more than ${counted(READING_LIMITS.workbookCells, 'cell')}, which is the limit. ` +
          'Delete any cells that lie far from the table, or save the table as CSV.',
      );
    }
    refuseUnsavedFormula(xml);
    // The library reads an error such as #DIV/0! as an empty cell. As text, it is reported as it is in a CSV file.
    if (xml.includes(' t="e"')) parts[name] = strToU8(xml.replace(/(<(?:\w+:)?c [^>]*)t="e"/g, '$1t="str"'));
  }
  return zipSync(parts, { level: 0 }).buffer as ArrayBuffer;
}
