export {
  addToInet,
  broadcastOf,
  combineInets,
  compareInet,
  hostAddress,
  hostMask,
  inetKey,
  mergeNetworks,
  networkOf,
  networksOverlap,
  subtractInets,
  withPrefix,
} from './address.js';
export { parseCidr, parseInet } from './input.js';
export { bitsOfMacaddr, macaddrOfBits, parseMacaddr } from './macaddr.js';
export { abbreviateCidr, formatCidr, formatHost, formatInet } from './output.js';
