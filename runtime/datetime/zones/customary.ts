// The abbreviations that the IANA database prints. Intl does not give them, but its English titles tell them apart.
// Any zone not covered here is printed as its offset, which is what the database does for most of the world.

/** For standard time and for daylight saving. */
const BY_REGION: Record<string, [string, string?] | undefined> = {
  Alaska: ['AKST', 'AKDT'],
  Atlantic: ['AST', 'ADT'],
  'Australian Central': ['ACST', 'ACDT'],
  'Australian Eastern': ['AEST', 'AEDT'],
  'Australian Western': ['AWST', 'AWDT'],
  British: ['GMT', 'BST'],
  Central: ['CST', 'CDT'],
  'Central Africa': ['CAT', 'CAST'],
  'Central European': ['CET', 'CEST'],
  'Central Indonesia': ['WITA'],
  Chamorro: ['ChST'],
  China: ['CST', 'CDT'],
  Cuba: ['CST', 'CDT'],
  'East Africa': ['EAT'],
  Eastern: ['EST', 'EDT'],
  'Eastern European': ['EET', 'EEST'],
  'Eastern Indonesia': ['WIT'],
  'Greenwich Mean': ['GMT'],
  'Hawaii-Aleutian': ['HST', 'HDT'],
  'Hong Kong': ['HKT', 'HKST'],
  India: ['IST'],
  Irish: ['IST', 'IST'],
  Israel: ['IST', 'IDT'],
  Japan: ['JST', 'JDT'],
  Korean: ['KST', 'KDT'],
  'Mexican Pacific': ['MST', 'MDT'],
  Moscow: ['MSK', 'MSD'],
  Mountain: ['MST', 'MDT'],
  'New Zealand': ['NZST', 'NZDT'],
  Newfoundland: ['NST', 'NDT'],
  Pacific: ['PST', 'PDT'],
  Pakistan: ['PKT', 'PKST'],
  Philippine: ['PST', 'PDT'],
  'American Samoa': ['SST'],
  Samoa: ['SST'],
  'South Africa': ['SAST', 'SAST'],
  Taipei: ['CST', 'CDT'],
  Taiwan: ['CST', 'CDT'],
  Volgograd: ['MSK', 'MSD'],
  'West Africa': ['WAT', 'WAST'],
  'Western European': ['WET', 'WEST'],
  'Western Indonesia': ['WIB'],
  Yukon: ['MST'],
};

/** Places that share a title with a neighbour, but not its abbreviation. */
const WITHOUT_ABBREVIATION = /\/(Colombo|Minsk|Apia|Casey|Troll)$/;
const BRITISH_ISLES = /\/(London|Guernsey|Jersey|Isle_of_Man)$/;

export function customaryAbbreviation(title: string, zone: string, offset: number): string | undefined {
  if (WITHOUT_ABBREVIATION.test(zone)) return undefined;
  if (offset === 3600 && BRITISH_ISLES.test(zone)) return 'BST';
  const match = /^(.+?)(?: Standard| (Daylight|Summer))? Time$/.exec(title);
  return match ? BY_REGION[match[1]]?.[match[2] ? 1 : 0] : undefined;
}
