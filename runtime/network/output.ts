import type { Inet } from './address.js';

function octetsOf(address: bigint): number[] {
  const word = Number(address & 0xffff_ffffn);
  return [word >>> 24, (word >>> 16) & 255, (word >>> 8) & 255, word & 255];
}

function groupsOf(address: bigint): string[] {
  return address
    .toString(16)
    .padStart(32, '0')
    .match(/.{4}/g)!
    .map((group) => group.replace(/^0{1,3}/, ''));
}

/** Writes `::` for the first of the longest runs of zeros, if it has at least `shortest` groups. */
function compress(groups: string[], shortest: number): string {
  let [start, length] = [0, 0];
  for (let end = 0, run = 0; end < groups.length; end++) {
    run = groups[end] === '0' ? run + 1 : 0;
    if (run > length) [start, length] = [end + 1 - run, run];
  }
  if (length < shortest) return groups.join(':');
  return `${groups.slice(0, start).join(':')}::${groups.slice(start + length).join(':')}`;
}

/** What comes before the dotted quad of an IPv6 address that holds an IPv4 one. */
function embeddingOf(address: bigint): string | undefined {
  if (address >> 32n === 0xffffn) return '::ffff:';
  return address >> 32n === 0n && address > 0xffffn ? '::' : undefined;
}

export function formatHost({ size, address }: Inet): string {
  const lead = size === 32 ? '' : embeddingOf(address);
  return lead === undefined ? compress(groupsOf(address), 2) : lead + octetsOf(address).join('.');
}

export function formatCidr(inet: Inet): string {
  return `${formatHost(inet)}/${inet.prefix}`;
}

export function formatInet(inet: Inet): string {
  return inet.prefix === inet.size ? formatHost(inet) : formatCidr(inet);
}

/** Without the parts that lie beyond the mask. */
export function abbreviateCidr({ size, address, prefix }: Inet): string {
  const lead = size === 32 ? '' : embeddingOf(address);
  if (lead !== undefined) {
    const octets = Math.ceil((prefix - (size - 32)) / 8);
    if (size === 32 || octets > 0)
      return `${lead}${octetsOf(address).slice(0, Math.max(octets, 1)).join('.')}/${prefix}`;
  }
  return `${compress(groupsOf(address).slice(0, Math.max(Math.ceil(prefix / 16), 2)), 1)}/${prefix}`;
}
