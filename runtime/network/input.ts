import { malformedText } from '../errors.js';
import { hostMask, type Inet } from './address.js';

const DOTTED_QUAD = /(?<=:)(?:(?:0|[1-9]\d{0,2})\.){3}(?:0|[1-9]\d{0,2})$/;

/** Parts that are left out at the end are zero. */
function joinOctets(octets: number[]): number | undefined {
  if (octets.length > 4 || octets.some((octet) => octet > 255)) return undefined;
  return octets.reduce((sum, octet, i) => sum + octet * 256 ** (3 - i), 0);
}

/** A network without a mask has that of its old class, or a longer one that covers every octet written. */
function impliedPrefix(octets: number[]): number {
  const [first] = octets;
  if (first === 224 && octets.length === 1) return 4;
  const ofClass = first >= 240 ? 32 : first >= 224 ? 8 : first >= 192 ? 24 : first >= 128 ? 16 : 8;
  return Math.max(ofClass, 8 * octets.length);
}

function readOctets(text: string, isNetwork: boolean): number[] | undefined {
  if (isNetwork && /^0x[\da-f]+$/i.test(text))
    return text
      .slice(2)
      .match(/..?/g)!
      .map((pair) => parseInt(pair.padEnd(2, '0'), 16));
  const dotted = isNetwork ? text : text.replace(/\.$/, '');
  return /^\d+(\.\d+){0,3}$/.test(dotted) ? dotted.split('.').map(Number) : undefined;
}

function readVersion4(text: string, mask: string | undefined, isNetwork: boolean): Inet | undefined {
  const octets = readOctets(text, isNetwork);
  const address = octets && joinOctets(octets);
  if (!octets || address === undefined) return undefined;
  const prefix = mask !== undefined ? Number(mask) : isNetwork ? impliedPrefix(octets) : 32;
  if (!isNetwork && prefix >> 3 > octets.length) return undefined;
  return { size: 32, address: BigInt(address), prefix };
}

function readVersion6(text: string, mask = '128'): Inet | undefined {
  const hex = text.replace(DOTTED_QUAD, (quad) => {
    const digits = joinOctets(quad.split('.').map(Number))?.toString(16).padStart(8, '0');
    return digits ? `${digits.slice(0, 4)}:${digits.slice(4)}` : quad;
  });
  const halves = hex.split('::').map((half) => (half === '' ? [] : half.split(':')));
  const missing = 8 - halves.flat().length;
  if (halves.length > 2 || (halves.length === 2 ? missing < 1 : missing !== 0) || /^0./.test(mask)) return undefined;
  const groups = [...halves[0], ...Array<string>(missing).fill('0'), ...(halves[1] ?? [])];
  if (!groups.every((group) => /^[\da-f]{1,4}$/i.test(group))) return undefined;
  const address = BigInt(`0x${groups.map((group) => group.padStart(4, '0')).join('')}`);
  return { size: 128, address, prefix: Number(mask) };
}

function read(type: 'inet' | 'cidr', text: string): Inet {
  const [, address = '', mask] = /^([^/]*)(?:\/(\d+))?$/.exec(text) ?? [];
  const inet = address.includes(':') ? readVersion6(address, mask) : readVersion4(address, mask, type === 'cidr');
  if (!inet || inet.prefix > inet.size) throw malformedText(type, text);
  return inet;
}

export function parseInet(text: string): Inet {
  return read('inet', text);
}

export function parseCidr(text: string): Inet {
  const inet = read('cidr', text);
  if (inet.address & hostMask(inet)) throw malformedText('cidr', text, 'A network has only zeros beyond its mask.');
  return inet;
}
