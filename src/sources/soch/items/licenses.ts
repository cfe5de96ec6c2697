import type { License } from '../../../model/values.js';

const CC = 'https://creativecommons.org';
const RIGHTS = 'https://rightsstatements.org/vocab';

export const CC0: License = { name: 'CC0 1.0', url: `${CC}/publicdomain/zero/1.0/`, commercialUse: true };

const LICENSES = new Map<string, License>([
  ['cc0', CC0],
  ['pdmark', { name: 'Public Domain Mark 1.0', url: `${CC}/publicdomain/mark/1.0/`, commercialUse: true }],
  ['inc', reserved('In copyright', `${RIGHTS}/InC/1.0/`)],
  ['inc-edu', reserved('In copyright, educational use permitted', `${RIGHTS}/InC-EDU/1.0/`)],
  ['inc-ow-eu', reserved('In copyright, EU orphan work', `${RIGHTS}/InC-OW-EU/1.0/`)],
  ['rr-f', reserved('Rights reserved, free access')],
  ['rr-p', reserved('Rights reserved, paid access')],
  ['rr-r', reserved('Rights reserved, restricted access')],
]);

/** The code decides. The address beside it can be wrong, and only tells the version of that same licence. */
export function licenseOf(uri: string | undefined, address: string | undefined): License {
  const code = /\/resurser\/license#([\w-]+)$/.exec(uri?.toLowerCase() ?? '')?.[1] ?? '';
  if (!/^by(-nc)?(-sa|-nd)?$/.test(code)) return LICENSES.get(code) ?? reserved('Unknown');

  const stated = new RegExp(`//creativecommons\\.org/licenses/${code}/(\\d\\.\\d(?:/[a-z]{2}\\b)?)`);
  const version = stated.exec(address ?? '')?.[1] ?? '4.0';
  return {
    name: `CC ${code} ${version.replace('/', ' ')}`.toUpperCase(),
    url: `${CC}/licenses/${code}/${version}/`,
    commercialUse: !code.includes('nc'),
  };
}

function reserved(name: string, url?: string): License {
  return { name, ...(url && { url }), commercialUse: false };
}
