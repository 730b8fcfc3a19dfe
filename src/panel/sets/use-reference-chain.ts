import { skipToken, useQuery } from '@tanstack/react-query';
import { ProductSetDocument, type ProductSetQuery } from '../api/generated/operations.js';
import { request } from '../api/request.js';

export type ReferencedSet = NonNullable<ProductSetQuery['productSet']>;

/** The set with this id, the one that it refers to, and so on. Undefined while loading. */
export function useReferenceChain(id: number | undefined): ReferencedSet[] | undefined {
  const { data } = useQuery({
    queryKey: ['chain', id],
    queryFn: id ? () => readChain(id) : skipToken,
  });
  return id ? data?.sets : [];
}

async function readChain(id: number): Promise<{ revision: number; sets: ReferencedSet[] }> {
  const { revision, productSet } = await request(ProductSetDocument, { id });
  const nextId = productSet?.referencedProductSetId;
  const rest = nextId ? (await readChain(nextId)).sets : [];
  return { revision, sets: productSet ? [productSet, ...rest] : [] };
}
