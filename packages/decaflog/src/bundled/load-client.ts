/** The exports of the module that `clientsModule` writes. They are empty if the bundler does not read CommonJS. */
interface Clients {
  readonly bundledDecaflogClient?: (id: string) => unknown;
}

/** Loads an optional client from the application's bundle, or from node_modules if the bundle has no working copy. */
export function loadClient(clients: Clients, id: string): unknown {
  const bundled = clients.bundledDecaflogClient?.(id);
  if (bundled) return bundled;
  // An `import` of `createRequire` would be noticed by bundlers, which then warn that they cannot follow it.
  const { createRequire } = process.getBuiltinModule('node:module');
  const path = process.getBuiltinModule('node:path');
  const besideMain = createRequire(path.resolve(process.argv[1] ?? 'main'));
  try {
    return besideMain(id);
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw thrown;
    // The main script may belong to a process manager or a platform, so try the working folder too.
    return createRequire(path.resolve('main'))(id);
  }
}
