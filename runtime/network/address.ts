// inet and cidr.
import { invalidArgument, SqlError } from '../errors.js';
import { narrow } from '../integer/wide.js';
import type { Wide } from '../values.js';

export interface Inet {
  /** 32 for IPv4, and 128 for IPv6. */
  readonly size: number;
  readonly address: bigint;
  /** How many of the leading bits name the network. */
  readonly prefix: number;
}

export function hostMask({ size, prefix }: Inet): bigint {
  return (1n << BigInt(size - prefix)) - 1n;
}

/** An address of the same family, with no network. Bits beyond its size are dropped. */
export function hostAddress({ size }: Inet, address: bigint): Inet {
  return { size, address: BigInt.asUintN(size, address), prefix: size };
}

export function networkOf(inet: Inet): Inet {
  return { ...inet, address: inet.address & ~hostMask(inet) };
}

export function broadcastOf(inet: Inet): Inet {
  return { ...inet, address: inet.address | hostMask(inet) };
}

/** -1 stands for the whole address. */
export function withPrefix(inet: Inet, prefix: number): Inet {
  if (prefix < -1 || prefix > inet.size) throw invalidArgument(`this address cannot have a mask of ${prefix} bits`);
  return { ...inet, prefix: prefix < 0 ? inet.size : prefix };
}

/** Compares as many leading bits as both networks have. */
function compareNetworks(left: Inet, right: Inet): number {
  if (left.size !== right.size) return left.size - right.size;
  const rest = BigInt(left.size - Math.min(left.prefix, right.prefix));
  return Number((left.address >> rest) - (right.address >> rest));
}

export function compareInet(left: Inet, right: Inet): number {
  return Math.sign(compareNetworks(left, right) || left.prefix - right.prefix || Number(left.address - right.address));
}

export function inetKey({ size, address, prefix }: Inet): Wide {
  return size === 32 ? Number(address) * 64 + prefix : (address << 8n) | BigInt(prefix) | (1n << 136n);
}

/** Whether either contains the other. */
export function networksOverlap(left: Inet, right: Inet): boolean {
  return compareNetworks(left, right) === 0;
}

function checkSameFamily(left: Inet, right: Inet): void {
  if (left.size !== right.size) throw invalidArgument('an IPv4 address and an IPv6 address cannot be combined');
}

/** `address` is what some operation makes of the two addresses. */
export function combineInets(left: Inet, right: Inet, address: bigint): Inet {
  checkSameFamily(left, right);
  return { ...hostAddress(left, address), prefix: Math.max(left.prefix, right.prefix) };
}

/** The least network that contains both. */
export function mergeNetworks(left: Inet, right: Inet): Inet {
  checkSameFamily(left, right);
  const differing = left.address === right.address ? 0 : (left.address ^ right.address).toString(2).length;
  return networkOf({ ...left, prefix: Math.min(left.prefix, right.prefix, left.size - differing) });
}

export function addToInet(inet: Inet, count: Wide): Inet {
  const address = inet.address + BigInt(count);
  if (BigInt.asUintN(inet.size, address) !== address) throw new SqlError('22003', 'there is no such address');
  return { ...inet, address };
}

export function subtractInets(left: Inet, right: Inet): Wide {
  checkSameFamily(left, right);
  // IPv6 addresses go round, as they do in PostgreSQL.
  const distance = BigInt.asIntN(128, left.address - right.address);
  if (BigInt.asIntN(64, distance) !== distance)
    throw new SqlError('22003', 'the addresses are too far apart for bigint');
  return narrow(distance);
}
