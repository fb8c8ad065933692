// `npm run playground`.
import { ensureInstalled } from './install.js';
import { serveSite } from './site.js';

ensureInstalled();
const { url } = await serveSite(process.env.PORT ? Number(process.env.PORT) : undefined);
console.log(`The playground is at ${url}`);
