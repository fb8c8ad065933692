// The abbreviations that input may use, which are those of PostgreSQL's default set.
import { BEFORE_ALL_ZONES, namedZone, RECENT_SEASONS } from './named.js';
import { FixedZone, type Zone } from './rules.js';

/** By minutes east of Greenwich. */
const STANDARD: [number, string][] = [
  [-600, 'hst taht'],
  [-570, 'mart'],
  [-540, 'akst gamt'],
  [-480, 'pst'],
  [-420, 'mst'],
  [-360, 'cst galt'],
  [-300, 'act cot est pet'],
  [-240, 'amt ast bot'],
  [-210, 'nft nst'],
  [-180, 'bra brt gft pmst uyt wgt'],
  [-120, 'fnt'],
  [-60, 'azot egt'],
  [0, 'gmt uct ut utc wet z zulu'],
  [60, 'cet met mez wat'],
  [120, 'eet ist sast'],
  [180, 'eat fet'],
  [210, 'irt'],
  [240, 'mut ret sct'],
  [270, 'aft'],
  [300, 'mvt pkt tft tjt uzt'],
  [345, 'npt'],
  [360, 'almt bdt btt xjt'],
  [390, 'mmt'],
  [420, 'cxt ict wast'],
  [480, 'awst bnt bort cct hkt myt pht'],
  [525, 'acwst'],
  [540, 'jayt jst kst pwt'],
  [570, 'acst cast'],
  [600, 'aest chut ddut ligt mpt pgt trut yapt'],
  [630, 'lhst'],
  [660, 'pont vut'],
  [720, 'fjt gilt mht nzst nzt tvt wakt wft'],
  [765, 'chast'],
  [780, 'tot'],
];

const DAYLIGHT: [number, string][] = [
  [-480, 'akdt'],
  [-420, 'pdt'],
  [-360, 'mdt'],
  [-300, 'cdt'],
  [-240, 'edt'],
  [-180, 'adt clst pyst'],
  [-150, 'ndt'],
  [-120, 'brst pmdt uyst wgst'],
  [-60, 'fnst'],
  [0, 'azost egst'],
  [60, 'bst wetdst'],
  [120, 'bdst cest cetdst mest mesz metdst'],
  [180, 'eest eetdst idt'],
  [240, 'msd'],
  [300, 'must'],
  [360, 'kgst pkst uzst yekst'],
  [420, 'almst'],
  [480, 'wadt'],
  [540, 'awsst ulast wdt'],
  [600, 'kdt'],
  [630, 'acdt acsst cadt sadt'],
  [660, 'aedt aesst'],
  [780, 'fjst nzdt'],
  [825, 'chadt'],
];

/** These have meant different offsets over the years, and follow the clocks of a place. */
const BY_PLACE: Record<string, string> = {
  amst: 'Asia/Yerevan',
  anast: 'Asia/Anadyr',
  anat: 'Asia/Anadyr',
  arst: 'America/Argentina/Buenos_Aires',
  art: 'America/Argentina/Buenos_Aires',
  azst: 'Asia/Baku',
  azt: 'Asia/Baku',
  ckt: 'Pacific/Rarotonga',
  clt: 'America/Santiago',
  davt: 'Antarctica/Davis',
  easst: 'Pacific/Easter',
  east: 'Pacific/Easter',
  fkst: 'Atlantic/Stanley',
  fkt: 'Atlantic/Stanley',
  gest: 'Asia/Tbilisi',
  get: 'Asia/Tbilisi',
  gyt: 'America/Guyana',
  iot: 'Indian/Chagos',
  irkst: 'Asia/Irkutsk',
  irkt: 'Asia/Irkutsk',
  kgt: 'Asia/Bishkek',
  kost: 'Pacific/Kosrae',
  krast: 'Asia/Krasnoyarsk',
  krat: 'Asia/Krasnoyarsk',
  lhdt: 'Australia/Lord_Howe',
  lint: 'Pacific/Kiritimati',
  lkt: 'Asia/Colombo',
  magst: 'Asia/Magadan',
  magt: 'Asia/Magadan',
  mawt: 'Antarctica/Mawson',
  novst: 'Asia/Novosibirsk',
  novt: 'Asia/Novosibirsk',
  nut: 'Pacific/Niue',
  omsst: 'Asia/Omsk',
  omst: 'Asia/Omsk',
  petst: 'Asia/Kamchatka',
  pett: 'Asia/Kamchatka',
  pyt: 'America/Asuncion',
  sgt: 'Asia/Singapore',
  tkt: 'Pacific/Fakaofo',
  tmt: 'Asia/Ashgabat',
  ulat: 'Asia/Ulaanbaatar',
  vet: 'America/Caracas',
  vlast: 'Asia/Vladivostok',
  vlat: 'Asia/Vladivostok',
  volt: 'Europe/Volgograd',
  yakst: 'Asia/Yakutsk',
  yakt: 'Asia/Yakutsk',
  yekt: 'Asia/Yekaterinburg',
};

export interface Abbreviation {
  zone: Zone;
  /** It names standard time at a fixed offset, so that DST may follow it. */
  isStandard: boolean;
}

/** What a place meant by one of its own abbreviations: its offset then, if it was using that abbreviation. */
export class AbbreviationOfPlace implements Zone {
  readonly fixedOffset = undefined;

  constructor(
    readonly place: Zone,
    private readonly word: string,
    private readonly usualOffset: number,
  ) {}

  offsetAt(instant: number): number {
    const wasInUse = this.place.abbreviationAt(instant).toLowerCase() === this.word;
    return wasInUse ? this.place.offsetAt(instant) : this.usualOffset;
  }

  offsetOfLocal(local: number): number {
    return this.offsetAt(local - this.place.offsetOfLocal(local));
  }

  abbreviationAt(): string {
    return this.word.toUpperCase();
  }
}

export function abbreviationOfPlace(word: string, place: Zone | undefined): Abbreviation | undefined {
  if (!place) return undefined;
  for (const sample of [...RECENT_SEASONS, BEFORE_ALL_ZONES]) {
    if (place.abbreviationAt(sample).toLowerCase() !== word) continue;
    const isFixed = place.fixedOffset !== undefined;
    return {
      zone: isFixed ? place : new AbbreviationOfPlace(place, word, place.offsetAt(sample)),
      isStandard: isFixed,
    };
  }
  return undefined;
}

export function commonAbbreviation(word: string): Abbreviation | undefined {
  for (const table of [STANDARD, DAYLIGHT]) {
    const row = table.find(([, words]) => words.split(' ').includes(word));
    if (row) return { zone: new FixedZone(row[0] * 60), isStandard: table === STANDARD };
  }
  if (word === 'msk') return abbreviationOfPlace(word, namedZone('Europe/Moscow'));
  const zone = Object.hasOwn(BY_PLACE, word) ? namedZone(BY_PLACE[word]) : undefined;
  return zone && { zone, isStandard: false };
}
