import { type ReactNode, useState } from 'react';
import type { ArtworkKind, CreditedImageFragment, WorkRowFragment } from '../../generated/graphql.js';
import { graphql } from '../../generated/index.js';
import { lookOf } from '../kinds.js';
import { Icon } from './icon.js';

graphql(`
  fragment CreditedImage on Image {
    large: thumbnailUrl(width: 960)
    credit
    pageUrl
    license { name url }
  }
`);

/** The frame shows the sign of the work's kind until the picture loads, and if it never does. */
function Picture({ url, kinds, alt = '' }: { url?: string; kinds: ArtworkKind[]; alt?: string }): ReactNode {
  const [failed, setFailed] = useState<string>();
  const { colour, icon } = lookOf(kinds);
  return (
    <span className="picture" style={{ color: colour }}>
      <Icon path={icon} />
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

export function Thumbnail({ work }: { work: Pick<WorkRowFragment, 'images' | 'kinds'> }): ReactNode {
  return <Picture url={work.images[0]?.thumbnailUrl} kinds={work.kinds} />;
}

interface GalleryProps {
  images: CreditedImageFragment[];
  alt: string;
  kinds?: ArtworkKind[];
}

/** Large pictures, each with its credit and licence. */
export function Gallery({ images, alt, kinds = [] }: GalleryProps): ReactNode {
  if (images.length === 0) return null;
  return (
    <div className="gallery" role="group" aria-label="Pictures" tabIndex={0}>
      {images.map(({ large, credit, pageUrl, license }, index) => (
        <figure key={index}>
          <Picture url={large} alt={alt} kinds={kinds} />
          <figcaption>
            {images.length > 1 && `${index + 1} of ${images.length} · `}
            <a href={pageUrl ?? undefined}>{credit ?? 'Photographer not named'}</a>
            {' · '}
            <a href={license?.url ?? undefined}>{license?.name ?? 'Licence not stated'}</a>
          </figcaption>
        </figure>
      ))}
    </div>
  );
}
