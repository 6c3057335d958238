// A page as a vector PDF with its font embedded. This file and the font load only when one is saved.
import regular from '@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf?inline';
import italic from '@expo-google-fonts/arimo/400Regular_Italic/Arimo_400Regular_Italic.ttf?inline';
import bold from '@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf?inline';
import boldItalic from '@expo-google-fonts/arimo/700Bold_Italic/Arimo_700Bold_Italic.ttf?inline';
import { jsPDF } from 'jspdf';
import { svg2pdf } from 'svg2pdf.js';
import { parseSvg } from './species-names.ts';
import type { Page } from './page.ts';

const FAMILY = 'Arimo';
const FACES = { normal: regular, italic, bold, bolditalic: boldItalic };

const base64Of = (dataUrl: string): string => dataUrl.slice(dataUrl.indexOf(',') + 1);

/** svg2pdf asks the browser how wide each piece of text is. */
let loaded: Promise<void> | undefined;
async function loadFaces(): Promise<void> {
  for (const [name, dataUrl] of Object.entries(FACES)) {
    const bytes = Uint8Array.from(atob(base64Of(dataUrl)), (character) => character.charCodeAt(0));
    const face = {
      style: name.endsWith('italic') ? 'italic' : 'normal',
      weight: name.startsWith('bold') ? 'bold' : 'normal',
    };
    document.fonts.add(await new FontFace(FAMILY, bytes, face).load());
  }
}

/** jsPDF would leave out a letter that the font lacks, and so change a name. */
function checkLetters(pdf: jsPDF, svg: Element): void {
  const { metadata } = pdf.setFont(FAMILY, 'normal').getFont();
  const letters = new Set([...svg.querySelectorAll('text')].flatMap(({ textContent }) => [...textContent]));
  const lacking = [...letters].filter(
    (letter) => /\S/.test(letter) && !metadata.characterToGlyph(letter.codePointAt(0)),
  );
  if (lacking.length > 0)
    throw new Error(`The PDF's font has no ${lacking.slice(0, 8).join(' ')}. Save this figure as SVG or PNG.`);
}

export async function pdfOf({ svg: source, widthMm: width, heightMm: height }: Page): Promise<Uint8Array> {
  const orientation = width > height ? 'landscape' : 'portrait';
  const pdf = new jsPDF({ unit: 'mm', format: [width, height], orientation, compress: true, putOnlyUsedFonts: true });
  for (const [style, dataUrl] of Object.entries(FACES)) {
    pdf.addFileToVFS(style, base64Of(dataUrl));
    pdf.addFont(style, FAMILY, style);
  }
  await (loaded ??= loadFaces());
  const svg = parseSvg(source);
  checkLetters(pdf, svg);
  svg.setAttribute('font-family', FAMILY);
  for (const text of svg.querySelectorAll('[font-weight]'))
    text.setAttribute('font-weight', Number(text.getAttribute('font-weight')) >= 600 ? 'bold' : 'normal');
  await svg2pdf(svg, pdf, { width, height });
  return new Uint8Array(pdf.output('arraybuffer'));
}
