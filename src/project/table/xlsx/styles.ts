import { builtInCode, type NumberFormat, readFormat } from './numberFormat';
import { type Font, readFontProperty } from './richText';
import { type Attributes, decoded, walkXml } from './xml';

export interface CellStyle {
  format?: NumberFormat;
  font: Font;
  /** The font has the colour of the background. */
  isInvisible?: boolean;
}

export interface Styles {
  cells: CellStyle[];
  /** What conditional formatting can lay over a cell. */
  conditional: CellStyle[];
}

const PLAIN: CellStyle = { font: {} };
const WHITE = 'FFFFFF';

/** Equal for colours that are surely the same. */
function colourKey({ rgb, theme, indexed, tint = '0' }: Attributes): string {
  const isWhite = theme === '0' || indexed === '1' || indexed === '9';
  const base = isWhite ? WHITE : (rgb?.slice(-6).toUpperCase() ?? `${theme} ${indexed}`);
  return Number(tint) === 0 ? base : `${base} ${tint}`;
}

export function readStyles(xml: string | undefined): Styles {
  const codes = new Map<string | undefined, string | undefined>();
  const fonts: (Font & { colour?: string })[] = [];
  const fills: { isSolid?: boolean; colour?: string }[] = [];
  const formats: Attributes[] = [];
  const conditional: CellStyle[] = [];
  let list = '';
  walkXml(xml, {
    open(name, attributes) {
      if (/^(?:numFmts|fonts|fills|cellXfs|dxfs)$/.test(name)) list ||= name;
      else if (list === 'numFmts') codes.set(attributes().numFmtId, decoded(attributes()).formatCode);
      else if (list === 'cellXfs' && name === 'xf') formats.push(attributes());
      else if (list === 'fonts') {
        const font = fonts.at(-1) ?? {};
        if (name === 'font') fonts.push({});
        else if (name === 'color') font.colour = colourKey(attributes());
        else readFontProperty(font, name, attributes);
      } else if (list === 'fills') {
        const fill = fills.at(-1) ?? {};
        if (name === 'fill') fills.push({});
        else if (name === 'patternFill') {
          const { patternType = 'none' } = attributes();
          Object.assign(fill, { isSolid: patternType === 'solid', colour: patternType === 'none' ? WHITE : undefined });
        } else if (name === 'fgColor' && fill.isSolid) fill.colour = colourKey(attributes());
      } else if (list === 'dxfs') {
        const style = conditional.at(-1) ?? { font: {} };
        if (name === 'dxf') conditional.push({ font: {} });
        else if (name === 'numFmt') style.format = readFormat(decoded(attributes()).formatCode ?? '');
        else readFontProperty(style.font, name, attributes);
      }
    },
    close(name) {
      if (name === list) list = '';
    },
  });

  const read = new Map<string, NumberFormat | undefined>();
  const cells = formats.map(({ numFmtId = '0', fontId = '0', fillId = '0' }): CellStyle => {
    if (!read.has(numFmtId)) read.set(numFmtId, readFormat(codes.get(numFmtId) ?? builtInCode(Number(numFmtId))));
    const font = fonts[Number(fontId)] ?? {};
    const isInvisible = font.colour !== undefined && font.colour === fills[Number(fillId)]?.colour;
    return { format: read.get(numFmtId), font, isInvisible };
  });
  return { cells: cells.length > 0 ? cells : [PLAIN], conditional };
}
