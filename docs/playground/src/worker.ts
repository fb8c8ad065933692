// Everything that can take long happens here, where the page can end it.
import type { Outcome, Progress, Reply, Request } from './messages.js';
import { failureOf } from './worker/failure.js';
import { fileOfRows, run, time } from './worker/jobs.js';
import { moduleOf } from './worker/module.js';
import { readFiles } from './worker/read-files.js';

// A loop that raises notices must not keep the page too busy to stop it.
const MOST_NOTICES = 100;
let notices = 0;

const reply = (message: Reply): void => postMessage(message);

function send(progress: Progress): void {
  if (progress.kind !== 'notice' || ++notices <= MOST_NOTICES) reply({ progress });
}

async function outcomeOf(request: Request): Promise<Outcome> {
  if (request.kind === 'module') return { kind: 'module', ...moduleOf(request.sql, request.inferred) };
  const files = await readFiles(request.files);
  if (request.kind === 'download') return fileOfRows(request, files, request.format);
  return request.kind === 'time' ? time(request, files, send) : run(request, files, send);
}

addEventListener('message', async ({ data: request }: MessageEvent<Request>) => {
  notices = 0;
  try {
    reply({ outcome: await outcomeOf(request) });
  } catch (error) {
    reply({ outcome: { kind: 'failure', ...failureOf(error, request.sql) } });
  }
});
