import { randomUUID } from 'node:crypto';
import { momentsBetween } from '../catalog/live-times.js';
import type { Catalog, Shop } from '../catalog/model.js';
import type { Sql } from '../store/drivers/database.js';
import type { Latest } from '../store/plans.js';
import { lastChanges } from '../store/tables/last-changes.js';
import { type ShopChanges, shopChanges } from './shop-changes.js';

// What each receiver has been told of each shop. An event is due while a shop has changed since,
// by a write or by the clock. So a write adds nothing here, and no event can be lost between a
// commit and a crash.

/** The row with this shop id holds the revision at which the receiver was enrolled. */
const ANY_SHOP = 0;

export interface TreeUpdated {
  readonly key: string;
  readonly occurredAt: string;
  readonly type: 'shop-category-tree-updated';
  readonly meta: { readonly tenantKey: string };
  readonly payload: ShopChanges & {
    readonly shop: Pick<Shop, 'id' | 'key'>;
    readonly revision: number;
  };
}

export interface Delivery {
  /** A hash of the address, which often holds a secret. */
  readonly receiver: string;
  readonly shopId: number;
  /** The same for every attempt, so that a receiver can tell a repeat. */
  readonly event: TreeUpdated;
  /** The revision that the event tells of, and the last one that was told. */
  readonly revision: number;
  readonly told: number;
  /** The same in time, for categories that come and go by the clock. Format 1 had neither. */
  readonly time?: number;
  readonly toldAt?: number;
  readonly failures: number;
  /** No attempt starts earlier: it is the backoff, or another process's claim. */
  readonly notBefore: number;
}

/** One that was tried before, or one whose event is still to be made. */
export type OpenDelivery = Delivery | (Required<Omit<Delivery, 'event'>> & { readonly shop: Shop });

interface Row {
  readonly receiver: string;
  readonly shop_id: number;
  readonly told: number;
  readonly told_at: number;
  readonly pending: string | null;
}

/** A new receiver hears of the writes from now on. */
export async function enrol(sql: Sql, receiver: string, revision: number, time = 0): Promise<void> {
  await sql('INSERT INTO rootline_webhooks VALUES (?, ?, ?, NULL, ?) ON CONFLICT DO NOTHING', [
    receiver,
    ANY_SHOP,
    revision,
    time,
  ]);
}

export async function enrolledReceivers(sql: Sql): Promise<string[]> {
  const rows = await sql<Row>('SELECT * FROM rootline_webhooks WHERE shop_id = ?', [ANY_SHOP]);
  return rows.map(({ receiver }) => receiver);
}

/** After a restore from backup, every shop is announced again. Another process may be at it. */
export async function forgetDeliveries(sql: Sql, receiver: string): Promise<void> {
  await sql('DELETE FROM rootline_webhooks WHERE receiver = ? AND (pending IS NULL OR told > 0)', [
    receiver,
  ]);
  await enrol(sql, receiver, 0);
}

export async function openDeliveries(
  sql: Sql,
  receivers: readonly string[],
  catalog: Catalog,
  time: number,
): Promise<OpenDelivery[]> {
  const { shops } = catalog;
  const rows = await sql<Row>('SELECT * FROM rootline_webhooks');
  const changes = await lastChanges(
    sql,
    'shop',
    shops.map(({ id }) => id),
  );
  return receivers.flatMap((receiver) =>
    shops.flatMap((shop): OpenDelivery | never[] => {
      const rowOf = (id: number) =>
        rows.find((row) => row.receiver === receiver && row.shop_id === id);
      const { told = 0, told_at: toldAt = 0, pending } = rowOf(shop.id) ?? rowOf(ANY_SHOP) ?? {};
      if (pending) return JSON.parse(pending) as Delivery;
      const revision = Math.max(changes.find(({ id }) => id === shop.id)?.revision ?? 0, told);
      if (revision === told && momentsBetween(catalog, shop.key, toldAt, time).length === 0)
        return [];
      const span = { revision, told, time: Math.max(time, toldAt), toldAt };
      return { receiver, shopId: shop.id, shop, ...span, failures: 0, notBefore: 0 };
    }),
  );
}

/** Makes the event of a delivery that has none yet. */
export async function withEvent(latest: Latest, open: OpenDelivery): Promise<Delivery> {
  if ('event' in open) return open;
  const { shop, ...rest } = open;
  const changes = await shopChanges(latest, shop, open);
  const event: TreeUpdated = {
    key: randomUUID(),
    occurredAt: new Date().toISOString(),
    type: 'shop-category-tree-updated',
    meta: { tenantKey: 'rootline' },
    payload: { shop: { id: shop.id, key: shop.key }, revision: open.revision, ...changes },
  };
  return { ...rest, event };
}

export async function saveClaim(sql: Sql, delivery: Delivery): Promise<void> {
  await sql(
    `INSERT INTO rootline_webhooks VALUES (?, ?, ?, ?, ?)
     ON CONFLICT (receiver, shop_id) DO UPDATE SET pending = excluded.pending`,
    [
      delivery.receiver,
      delivery.shopId,
      delivery.told,
      JSON.stringify(delivery),
      delivery.toldAt ?? 0,
    ],
  );
}

/** Stores how an attempt ended, unless a restore has taken its claim away meanwhile. */
export async function saveOutcome(sql: Sql, delivery: Delivery, retry?: Delivery): Promise<void> {
  const { receiver, shopId, told, toldAt = 0, revision, time = 0 } = delivery;
  const outcome = retry ? [told, toldAt, JSON.stringify(retry)] : [revision, time, null];
  await sql(
    `UPDATE rootline_webhooks SET told = ?, told_at = ?, pending = ?
     WHERE receiver = ? AND shop_id = ? AND told = ? AND told_at = ?`,
    [...outcome, receiver, shopId, told, toldAt],
  );
}
