import { spawn, type SpawnOptions } from 'node:child_process';

/** Starts Node in `folder`. Await `done` for its output and how it ended. */
export function startNode(folder: string, args: string[], options: SpawnOptions = {}) {
  const child = spawn(process.execPath, args, {
    cwd: folder,
    timeout: 110_000,
    killSignal: 'SIGKILL',
    ...options,
    env: { ...process.env, NODE_ENV: '', ...options.env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    child[name]?.setEncoding('utf8').on('data', (chunk) => (output[name] += chunk));
  const done = new Promise<typeof output & { code: number | null; signal: string | null }>((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => resolve({ ...output, code, signal }));
  });
  return { child, output, done };
}

export const runNode = (folder: string, args: string[], options?: SpawnOptions) =>
  startNode(folder, args, options).done;

/** Waits until `condition` holds. */
export async function until(condition: () => unknown, timeoutMillis = 60_000): Promise<void> {
  const deadline = performance.now() + timeoutMillis;
  while (!(await condition())) {
    if (performance.now() > deadline) throw new Error(`Never came true: ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}
