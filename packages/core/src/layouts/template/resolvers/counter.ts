import { Reads } from '../pieces';
import { computed, computedString, type ResolverFactory } from '../resolver';

export const counterResolver: ResolverFactory = (options) => {
  const overflowing = options.flag('overflowing') ?? true;
  let next = options.integer('start') ?? 0n;
  return (options.flag('stringified') ? computedString : computed)(Reads.ANYTHING, (event) => {
    const count = event.trace ? next : next++;
    return `${overflowing ? BigInt.asIntN(64, count) : count}`;
  });
};
