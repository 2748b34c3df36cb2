import { isKnownUnit, NO_UNIT, unitFactor } from '../../calc/units';
import { tidy, withoutFootnote } from './headings';

const LONGEST_TEXT = 300;
/** "Unit: cm", "単位 cm", "All dimensions are in cm", "寸法は cm とする". */
const STATEMENT =
  /(?:単位|单位|단위)(?!体積|面積|長さ|重量|質量|幅)[ :は=]*|\bunits?\b(?: of \w+)?(?: ?[:=] ?| in | are (?:in )?| ?(?=[([])| (?=[a-z]{1,2}\b|\S+\/))|\b(?:dimensions?|lengths?|sizes?|values?|thickness(?:es)?|pressures?|stress(?:es)?)(?: are)?(?: given)? in |寸法は/i;
const TOKEN = /[A-Za-z°%][A-Za-z\d/·・^-]*(?:\.m)?|ミリ(?:メートル)?|センチ(?:メートル)?|メートル|インチ/g;
/** Words in brackets that say something else of a group of columns. */
const QUALIFIER =
  /^(?:net\d*|gross|inputs?|outputs?|results?|design|offered|required|actual|rule|given|optional|min|max|mean|new|old|draft|final|port|stbd|starboard|aft|fore|fwd|upper|lower|inner|outer|side|bottom|deck|static|dynamic|total|local|global|metric|ref|cont|continued|proposed|measured|calculated|as-built|hog|sag|full|ballast|sea|harbou?r|plates?|web|flange|shell|notes?|typ|abt|approx|sample|example|reference|p\/s|s\/p|[a-z]{2,}(?:ing|ed|ry|ion|ness|inal|ical|ure|ive)|[a-z])\.?$/;
/** "rev.2", "hold3", "fr.118-120". In a unit a digit is a power of a length, or part of H2O. */
const NUMBERED = /^[a-z]+(?<!m|in|ft)[.-]?\d[\d./-]*[a-z]?$/;
/** Something over an area, however it is spelt. */
const PER_AREA = /[A-Za-zァ-ヶ]+\/(?:sq\.? ?[cm]?m|[cm]?m\^?2[A-Za-z]?)/gi;

/** Capitals alone are more often a side or a mark than a unit: "(S)", "(M)". */
const isUnit = (word: string): boolean => word !== NO_UNIT && word !== '' && !/^[MST]$/.test(word) && isKnownUnit(word);

/** Shaped like a unit, though it is none that is known. */
const isUnitLike = (words: string): boolean =>
  /^(?:[a-zμ][a-zA-Z\d/·・^.-]*|[kM]?(?:N|Pa)[a-z\d/·・^.-]+|[尺寸分厘間貫])$/.test(words)
    ? !QUALIFIER.test(words) && !NUMBERED.test(words)
    : /^(?:[×x*] ?)?(?:1\/)?(?:10+\^?-?\d*|0\.0*1|千|百)\s*[A-Za-z]/.test(words) && !!words.match(TOKEN)?.some(isUnit);

function unitsOfPiece(piece: string): string[] {
  const words = piece.trim().replace(/[.。]$/, '');
  if (isUnit(words) || isUnitLike(words)) return [words];
  // Among other words, "in" is English and "t" or "s" a symbol.
  return (words.match(TOKEN) ?? []).filter((token) => isUnit(token) && !/^(?:in|t|s)$/i.test(token));
}

/** The units, known or not, that a sentence lays down for the table. */
export function statedUnits(text: string): string[] {
  const tidied = text.length > LONGEST_TEXT ? '' : tidy(text);
  const statement = STATEMENT.exec(tidied);
  if (!statement) return [];
  const pieces = tidied.slice(statement.index + statement[0].length).split(/[,、;()[\]]| and | & |及び/);
  return [...new Set(pieces.flatMap(unitsOfPiece))];
}

/** The units, known or not, with which a heading ends: "Panel size (m)", "寸法【cm】", "Loads in t/m²". */
export function endingUnits(text: string): string[] {
  const tidied = text.length > LONGEST_TEXT ? '' : tidy(withoutFootnote(text));
  if (isUnit(tidied) && tidied.includes('/')) return [tidied];
  const bracketed = [...tidied.matchAll(/(?:\(([^()]*)\)|\[([^[\]]*)\])(?! ?[:=]? ?\d)/g)].flatMap(
    ([, round, square]) => (round ?? square ?? '').split(/[,、;]/).map((words) => words.trim().replace(/^in /, '')),
  );
  const bare = /(?: in |[,:] ?|\/(?![cm]?m\^?2$) ?|(?<![\d ]) |(?<=[^\0-\x7f]))([A-Za-z]\S*)$/.exec(tidied)?.[1] ?? '';
  const found = bracketed.filter((words) => isUnit(words) || isUnitLike(words));
  return found.length === 0 && isUnit(bare) && !/^(?:in|t|s)$/i.test(bare) ? [bare] : found;
}

/** The units that stand anywhere in a text, but for those of a number in it: "圧力は t/m² で示す", not "Deck load 2.5 t/m²". */
export function mentionedUnits(text: string): string[] {
  const tidied = text.length > LONGEST_TEXT ? '' : tidy(text);
  const standsAlone = ({ 0: unit, index }: RegExpExecArray) =>
    !/[\d/][ ^_]?[([]?$/.test(tidied.slice(0, index)) && !/^[)\]]? ?[:=]? ?\d/.test(tidied.slice(index + unit.length));
  const isPlainlyUnit = (word: string) => isUnit(word) && /^(?:[cm]?m|[kM]Pa|bar|[kp]si|.+[/·・].+)$/.test(word);
  const tokens = [...tidied.matchAll(TOKEN)].filter(([word]) => isPlainlyUnit(word));
  return [...new Set([...tokens, ...tidied.matchAll(PER_AREA)].filter(standsAlone).map(([unit]) => unit))];
}

const OF_WEIGHT = ['t/m²', 't·m'];
const OF_KILOGRAMS = ['kgf/cm²', 'kgf·m'];
const BUILT_ON: Partial<Record<string, string[]>> = {
  N: ['N/mm²', 'Nmm'],
  t: OF_WEIGHT,
  tf: OF_WEIGHT,
  ton: OF_WEIGHT,
  トン: OF_WEIGHT,
  kg: OF_KILOGRAMS,
  kgf: OF_KILOGRAMS,
};

/** "Units: N, mm" may well put pressures and moments in that system too, unless it names their units. */
export const impliedUnits = (units: readonly string[]): string[] =>
  units
    .flatMap((unit) => (isKnownUnit(unit) && BUILT_ON[unit]) || [])
    .filter((implied) => units.every((unit) => unitFactor(unit, implied) === undefined));

/** The word by which a sentence keeps its unit to one kind of length. */
export const namedQuantity = (text: string): string | undefined =>
  /thickness|spacing|span|breadth|width|depth|height|板厚|厚さ|心距|間隔|スパン|幅|深さ|高さ/i
    .exec(text)?.[0]
    .toLowerCase();

export const saysUnit = (text: string): boolean => /\bunits?\b|単位|单位|단위/i.test(text);

/** A cell that says no more than "Unit". */
export const isUnitLabel = (text: string): boolean =>
  text.length < 12 && /^[([]?(?:units?|単 ?位|单位|단위)[)\]:]?$/i.test(tidy(text));
