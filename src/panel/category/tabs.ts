export const TABS = [
  { id: 'general', label: 'General' },
  { id: 'products', label: 'Products' },
  { id: 'seo', label: 'SEO & image' },
  { id: 'properties', label: 'Properties' },
  { id: 'history', label: 'History' },
] as const;

export type TabId = (typeof TABS)[number]['id'];

/** The tab on which a field stands. */
export function tabOf(place: string): TabId {
  if (/^(productSets|pinnedProductIds|supportedFilterGroups)/.test(place)) return 'products';
  if (/^(seo|image)/.test(place)) return 'seo';
  return /^(propert|customData)/.test(place) ? 'properties' : 'general';
}
