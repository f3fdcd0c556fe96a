import { AppenderHandle } from '@decaflog/core';
import { causeOf, status } from '@decaflog/core/status';
import { catchSignals } from '@decaflog/core/environment';
import type { BuiltElement, Lifecycle } from '@decaflog/core/plugins';
import { types } from 'node:util';

const lifecycleOf = ({ product }: BuiltElement): Lifecycle | undefined =>
  (product instanceof AppenderHandle ? product.appender : product) as Lifecycle | undefined;

const mayQueueEvents = ({ product }: BuiltElement): boolean =>
  product instanceof AppenderHandle && product.appender.pending !== undefined && !product.appender.forwards;

function reportFailure({ node, product }: BuiltElement, failure: string, thrown: unknown): void {
  const name = product instanceof AppenderHandle ? ` "${product.name}"` : '';
  status.error(`<${node.name}>${name} ${failure}: ${causeOf(thrown)}`, node.position);
}

function reportStartFailure(element: BuiltElement, thrown: unknown): void {
  if (element.product instanceof AppenderHandle) element.product.available = false;
  reportFailure(element, 'cannot start', thrown);
}

/** Built elements that start and stop together. Children start before their parents and stop after them. */
export class LifecycleGroup {
  /** The elements that have not been started yet. */
  readonly built: BuiltElement[] = [];
  #running: BuiltElement[] = [];
  #started = false;

  add(element: BuiltElement): void {
    const lifecycle = lifecycleOf(element);
    if (!(element.product instanceof AppenderHandle) && !lifecycle?.start && !lifecycle?.stop) return;
    this.built.push(element);
    if (this.#started) this.start();
  }

  /** The running appenders. */
  get handles(): AppenderHandle[] {
    return this.#running.flatMap(({ product }) => (product instanceof AppenderHandle ? [product] : []));
  }

  start(): void {
    for (let element; (element = this.built.shift());) {
      try {
        const started: unknown = lifecycleOf(element)?.start?.();
        if (types.isPromise(started)) started.catch(reportStartFailure.bind(undefined, element));
        this.#running.push(element);
        if (mayQueueEvents(element)) catchSignals();
      } catch (thrown) {
        reportStartFailure(element, thrown);
      }
    }
    this.#started = true;
  }

  /**
   * Stops the elements that `chosen` selects, or all of them. It returns a promise only if there is something to wait
   * for, because a promise would keep a closed route in memory until the caller's synchronous loop ends.
   */
  stop(chosen: (handle: AppenderHandle | undefined) => boolean = () => true): Promise<void> | undefined {
    const picks = ({ product }: BuiltElement): boolean =>
      chosen(product instanceof AppenderHandle ? product : undefined);
    const stopping = new Set(this.#running.filter(picks).reverse());
    this.#running = this.#running.filter((element) => !stopping.has(element));
    const waits = [...stopping].flatMap((element) => stopElement(element) ?? []);
    return waits.length > 0 ? Promise.all(waits).then(() => undefined) : undefined;
  }
}

function stopElement(element: BuiltElement): Promise<void> | undefined {
  const fail = (thrown: unknown): undefined => void reportFailure(element, 'did not stop cleanly', thrown);
  try {
    const stopped = lifecycleOf(element)?.stop?.();
    return stopped ? Promise.resolve(stopped).catch(fail) : undefined;
  } catch (thrown) {
    return fail(thrown);
  } finally {
    if (element.product instanceof AppenderHandle) element.product.close();
  }
}
