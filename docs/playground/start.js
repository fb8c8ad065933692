// `npm run playground`.
import { ensureInstalled } from './install.js';
import { buildSite, serveSite } from './site.js';

ensureInstalled();
await buildSite();
const { url } = await serveSite(process.env.PORT ? Number(process.env.PORT) : undefined);
console.log(`The playground is at ${url}`);
