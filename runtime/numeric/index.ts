export { Numeric } from './value.js';
