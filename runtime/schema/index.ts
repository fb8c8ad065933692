export { sessionCatalog } from './catalog.js';
export { failDomainCheck, failDomainNull } from './domain.js';
export { enumComparer, enumRange, enumReader } from './enum.js';
