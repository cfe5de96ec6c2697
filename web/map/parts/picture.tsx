import { type ReactNode, useState } from 'react';

/** The frame shows an empty plinth until the picture loads, and if it never does. */
export function Picture({ url, alt = '' }: { url: string | undefined; alt?: string }): ReactNode {
  const [failed, setFailed] = useState<string>();
  return (
    <span className="picture">
      {url && url !== failed && (
        <img
          src={url}
          alt={alt}
          loading="lazy"
          referrerPolicy="no-referrer"
          onError={() => {
            setFailed(url);
          }}
        />
      )}
    </span>
  );
}
