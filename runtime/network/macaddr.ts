// A macaddr is held as its canonical text, which orders as its bytes do.
import { malformedText, outOfRange } from '../errors.js';

const SEPARATED = /^[\da-f]+([:-])[\da-f]+(?:\1[\da-f]+){4}$/;
const GROUPED = /^(?:[\da-f]{6}[:-]?[\da-f]{6}|[\da-f]{4}([.-])[\da-f]{4}\1[\da-f]{4})$/;

function joinPairs(digits: string): string {
  return digits.match(/../g)!.join(':');
}

export function parseMacaddr(text: string): string {
  const lower = text.trim().toLowerCase();
  if (GROUPED.test(lower)) return joinPairs(lower.replace(/[:.-]/g, ''));
  if (!SEPARATED.test(lower)) throw malformedText('macaddr', text);
  const octets = lower.split(/[:-]/).map((octet) => parseInt(octet, 16));
  if (octets.some((octet) => octet > 255)) throw outOfRange('an octet of a macaddr');
  return octets.map((octet) => octet.toString(16).padStart(2, '0')).join(':');
}

export function bitsOfMacaddr(address: string): bigint {
  return BigInt(`0x${address.replaceAll(':', '')}`);
}

export function macaddrOfBits(bits: bigint): string {
  return joinPairs(BigInt.asUintN(48, bits).toString(16).padStart(12, '0'));
}
