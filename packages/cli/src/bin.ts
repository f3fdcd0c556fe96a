#!/usr/bin/env node
import { main } from './main';

// The arguments are removed from `process.argv`, so that `${main:…}` and the class path do not mistake this command for
// the application.
const args = process.argv.splice(1).slice(1);

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // EPIPE only means that the program reading our output, such as `head`, has closed the pipe.
    if (error.code !== 'EPIPE') throw error;
  });
}

void main(args).then(async (code) => {
  await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
  // Exit explicitly, because a plugin's module may have left a timer running.
  process.exit(code);
});
