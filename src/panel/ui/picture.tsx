import { ImageOff } from 'lucide-react';
import { useState } from 'react';
import { useEdition } from '../shell/edition.js';

/** An image of the catalog, or a grey box where there is none or it does not load. */
export function Picture({ url }: { url: string | undefined }) {
  const shopUrl = useEdition().country.url;
  const [broken, setBroken] = useState<string>();
  const source =
    url && (URL.parse(url, shopUrl ?? undefined) ?? URL.parse(url, location.href))?.href;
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
