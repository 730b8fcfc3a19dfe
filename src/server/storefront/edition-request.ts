import type { EditionRequest } from '../../snapshot/select-edition.js';
import { header, type Request, searchOf } from '../http/exchange.js';

/** The query string wins over the headers. SCAYLE's clients also spell `shopId` as `countryId`. */
export function readEditionRequest(request: Request): EditionRequest {
  const search = searchOf(request.url);
  const query = search ? new URLSearchParams(search) : undefined;
  const parameter = (name: string) => query?.get(name) ?? '';
  const shopKey = parameter('shopKey');
  const countryCode = parameter('countryCode');
  const headerId =
    shopKey || countryCode ? '' : header(request, 'x-shop-id') || header(request, 'x-country-id');
  return {
    shopId: parameter('shopId') || parameter('countryId') || headerId,
    shopKey,
    countryCode,
    locale: parameter('locale') || header(request, 'x-locale'),
  };
}
