import { getLogger } from 'decaflog';
import { captureLogs } from 'decaflog/testing';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';

async function placeOrder(id: number): Promise<void> {
  await sleep(5);
  getLogger('com.acme.orders').debug('Order {} placed', id);
}

void describe('orders', { concurrency: true }, () => {
  for (const id of [1, 2]) {
    void it(`logs order ${id} and no other`, async () => {
      const events = await captureLogs(() => placeOrder(id));
      assert.deepEqual(
        events.map(({ text }) => text),
        [`Order ${id} placed`],
      );
    });
  }
});
