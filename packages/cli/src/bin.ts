#!/usr/bin/env node
import { main } from './main';

// Taken out, so that `${main:…}` and the class path do not mistake this command for the application.
const args = process.argv.splice(1).slice(1);

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // The reader, such as `head`, has seen enough.
    if (error.code !== 'EPIPE') throw error;
  });
}

void main(args).then(async (code) => {
  await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
  // A plugin's module may have left a timer running.
  process.exit(code);
});
