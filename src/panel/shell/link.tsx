import type { ComponentProps } from 'react';
import { type Address, go, hrefOf, useAddress } from './address.js';

export function Link({ to, ...props }: { to: Address } & ComponentProps<'a'>) {
  const address = useAddress();
  return (
    <a
      {...props}
      href={hrefOf({ ...address, ...to })}
      onClick={(event) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        go(to);
      }}
    />
  );
}
