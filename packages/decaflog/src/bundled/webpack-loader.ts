// webpack warns of each `require` that it cannot resolve, even inside a `try`. So for webpack the package imports its
// list of optional clients through this loader, which leaves out those that are not installed.
import { clientsModule, OPTIONAL_CLIENTS } from './optional-clients';

/** The part of webpack's loader context that we use. */
interface LoaderContext {
  readonly context: string;
  getResolve(options: { dependencyType: string }): (folder: string, id: string) => Promise<unknown>;
}

export default async function listInstalledClients(this: LoaderContext): Promise<string> {
  const resolve = this.getResolve({ dependencyType: 'commonjs' });
  const outcomes = await Promise.allSettled(OPTIONAL_CLIENTS.map((id) => resolve(this.context, id)));
  return clientsModule(OPTIONAL_CLIENTS.filter((_, index) => outcomes[index]!.status === 'fulfilled'));
}
