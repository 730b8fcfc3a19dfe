import { ImageOff } from 'lucide-react';
import { useState } from 'react';
import demoPictures from '../../../fixtures/pictures.svg';
import { useEdition } from '../shell/edition.js';

/** A relative address is the shop's. The demo has no shop, so the panel brings its pictures along. */
function sourceOf(url: string, shopUrl: string | null | undefined): string | undefined {
  const inShop = URL.parse(url, shopUrl ?? undefined);
  return (inShop ?? URL.parse(url.replace(/^\/pictures\.svg(?=#)/, demoPictures), location.href))
    ?.href;
}

/** An image of the catalog, or a grey box where there is none or it does not load. */
export function Picture({ url }: { url: string | undefined }) {
  const shopUrl = useEdition().country.url;
  const [broken, setBroken] = useState<string>();
  const source = url && sourceOf(url, shopUrl);
  return source && source !== broken ? (
    <img
      className="picture"
      src={source}
      alt=""
      loading="lazy"
      draggable={false}
      onError={() => setBroken(source)}
    />
  ) : (
    <span className="picture" title={url ? 'The image does not load' : 'No image'}>
      <ImageOff />
    </span>
  );
}
