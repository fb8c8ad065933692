// The format of to_char and to_number, such as 'FM9,999.00', read once into a description that serves every value.
import { invalidPicture } from '../errors.js';

export interface Part {
  /** A pattern in upper case, with `.` and `,` standing for D and G too; or `text`. */
  kind: string;
  /** As it was written. */
  text: string;
}

export interface Picture {
  parts: Part[];
  /** How many digits there is room for before the point, and after it. */
  whole: number;
  fraction: number;
  /** How many of the whole digits come after V, and so multiply the value by ten. */
  shift: number;
  /** The first digit position at which a leading zero is written, or Infinity. */
  zerosFrom: number;
  /** How many digit positions reach to the last 0 of the fraction. */
  zerosUntil: number;
  hasPoint: boolean;
  isShifted: boolean;
  /** FM: no padding, and no zeros that are not asked for. */
  isCompact: boolean;
  isRoman: boolean;
  isScientific: boolean;
  /** `minus` is a blank or a minus before the first digit; `leading` and `trailing` are S; `placed` is MI or SG. */
  sign: 'minus' | 'leading' | 'trailing' | 'brackets' | 'placed';
  /** It has MI, PL or SG. */
  hasPlacedSign: boolean;
}

const PATTERN = /EEEE|eeee|FM|fm|MI|mi|PL|pl|PR|pr|RN|rn|SG|sg|SP|sp|TH|th|[90.,BCDGLSVbcdglsv]/y;
const QUOTED = /"((?:\\[^]|[^"])*)"?/y;
const SYNONYMS: Record<string, string> = { D: '.', G: ',' };

/** What each pattern cannot appear with. */
const CONFLICTS: Record<string, string[]> = {
  '.': ['.', 'V'],
  S: ['S', 'MI', 'PL', 'SG', 'PR'],
  PR: ['MI', 'PL', 'SG'],
  EEEE: ['FM', 'S', 'PR', 'MI', 'PL', 'SG', 'RN', 'V'],
  RN: ['RN', '0', '.', 'S', 'PR', 'MI', 'PL', 'SG', 'V'],
};

function splitIntoParts(format: string): Part[] {
  const parts: Part[] = [];
  for (let at = 0; at < format.length;) {
    PATTERN.lastIndex = QUOTED.lastIndex = at;
    const pattern = PATTERN.exec(format)?.[0];
    const quoted = QUOTED.exec(format);
    if (pattern) {
      parts.push({ kind: SYNONYMS[pattern.toUpperCase()] ?? pattern.toUpperCase(), text: pattern });
      at += pattern.length;
    } else if (quoted) {
      parts.push({ kind: 'text', text: quoted[1].replace(/\\([^])/g, '$1') });
      at += quoted[0].length;
    } else {
      if (format.startsWith('\\"', at)) at++;
      const text = String.fromCodePoint(format.codePointAt(at)!);
      parts.push({ kind: 'text', text });
      at += text.length;
    }
  }
  return parts;
}

function isDigit(kind: string): boolean {
  return kind === '9' || kind === '0';
}

function checkCombination(kinds: string[]): void {
  const after = (kind: string): string[] => (kinds.includes(kind) ? kinds.slice(kinds.indexOf(kind) + 1) : []);
  if (after('EEEE').length > 0) throw invalidPicture('no pattern may follow EEEE');
  if (after('PR').some(isDigit)) throw invalidPicture('PR has to follow the digits');
  for (const [kind, conflicts] of Object.entries(CONFLICTS)) {
    if (!kinds.includes(kind)) continue;
    const other = conflicts.find((conflict) => (conflict === kind ? after(kind) : kinds).includes(conflict));
    if (other)
      throw invalidPicture(other === kind ? `"${kind}" may appear only once` : `"${kind}" rules out "${other}"`);
  }
  const startsBlank = kinds.find((kind) => kind === 'B' || isDigit(kind)) === 'B';
  if (startsBlank && (kinds.includes('EEEE') || kinds.includes('RN'))) throw invalidPicture('"B" needs plain digits');
}

function signStyle(kinds: string[]): Picture['sign'] {
  if (kinds.includes('MI') || kinds.includes('SG')) return 'placed';
  if (kinds.includes('PR')) return 'brackets';
  if (!kinds.includes('S')) return 'minus';
  if (/V.*9/.test(kinds.join())) return 'leading';
  const wholeAfterSign = kinds.slice(kinds.indexOf('S'), kinds.includes('.') ? kinds.indexOf('.') : undefined);
  return wholeAfterSign.some(isDigit) ? 'leading' : 'trailing';
}

export function numberPicture(format: string): Picture {
  const parts = splitIntoParts(format);
  const kinds = parts.map(({ kind }) => kind).filter((kind) => kind !== 'text');
  checkCombination(kinds);

  const picture: Picture = {
    parts,
    whole: 0,
    fraction: 0,
    shift: 0,
    zerosFrom: Infinity,
    zerosUntil: 0,
    hasPoint: false,
    isShifted: false,
    isCompact: kinds.includes('FM'),
    isRoman: kinds.includes('RN'),
    isScientific: kinds.includes('EEEE'),
    sign: signStyle(kinds),
    hasPlacedSign: kinds.some((kind) => kind === 'MI' || kind === 'PL' || kind === 'SG'),
  };
  for (const kind of kinds) {
    if (kind === '.') picture.hasPoint = true;
    if (kind === 'V') picture.isShifted = true;
    if (!isDigit(kind)) continue;
    if (kind === '0' && !picture.hasPoint)
      picture.zerosFrom = Math.min(picture.zerosFrom, picture.whole - picture.shift);
    if (kind === '9' && picture.isShifted) picture.shift++;
    if (picture.hasPoint) picture.fraction++;
    else picture.whole++;
    if (kind === '0') picture.zerosUntil = picture.whole + picture.fraction;
  }
  return picture;
}
