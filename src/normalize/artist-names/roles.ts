import { anyOf } from '../words.js';

// Each role's English name, then its other spellings.
const SPELLINGS = {
  architect: `arch archi arkitekt(?:er)? architekt(?:in|en)? architectes? architecten arq arquitec?t[oa]s?
    architett[oai] arkkiteh(?:ti|dit) арх архитекторы?`,
  sculptor: `sculptress skulptör(?:er)? bildhuggare bildhauer(?:in)? sculpteurs? sculptrice beeldhouw(?:ers?|ster)
    esc escultor(?:as?|es)? scultor[ei] scultrice billedh[uo]ggere? skulptør kuvanveistäjät? ск скульпторы?`,
  artist: `konstnär(?:er)? künstler(?:in)? artistes? kunstena(?:ars?|res) artistas? artisti kunstnere?
    taiteilijat? autor(?:a|es?|i)? auteurs? художники? авторы?`,
  painter:
    'målare maler(?:in)? peintres? (?:kunst)?schilder pintor(?:a|es)? pittor[ei] pittrice taidemaalari',
  designer:
    'design formgivare entwurf ontwerp(?:er|ster)? diseño diseñadora? progettista formgiver suunnittelija дизайнеры?',
  engineer:
    'ingenjör ingenieur ingénieur ing\\. ingenier[oa] ingegnere engenheir[oa] ingeniør insinööri инженеры?',
  founder: 'foundry gjutare gießer fondeur (?:brons)?gieter fundidor fonditore отливка литейщик',
  modeller: 'modeler модель',
  fabricator: 'utfört_av ausführung uitvoering',
  carver: 'stenhuggare steenhouwer stenhugger',
  mason: 'stonemason steinmetz',
  engraver: 'gravör graveur grabador incisore gravador',
  muralist: 'muralmålare muralistas? muraliste',
  assistant: 'assistent medhjälpare',
  advisor: 'adviser',
  consultant: 'konsult',
  attributed: `attr attrib attributed_to (?:tidigare_)?tillskriven zugeschrieben attribuée?_à toegeschreven_aan
    atribu[ií]d[oa](?:_a)? attribuit[oa](?:_a)? tilskrevet приписывается`,
};

const ROLES = Object.entries(SPELLINGS).map(([role, others]) => ({
  role,
  pattern: new RegExp(`^(?:${role}s?|${anyOf(others)})\\.?$`, 'u'),
}));

// These narrow a role and stay in it: "landscape architect".
const FIELD =
  /^(?:landscape|design|monument|site|fountain|structural|civil|lighting|glass|mosaic|lead|associate)$/;
const PLURAL = /(?:s|[öet][rkt]er|[ыи]|en|ori|etti|isti|(?:stn|gg)ere|j[aä]t|dit)$/;

export interface Role {
  role: string;
  /** A role in the plural holds for every name in a list. */
  isPlural: boolean;
}

function roleNamed(words: string): string | undefined {
  return ROLES.find(({ pattern }) => pattern.test(words))?.role;
}

/** The role that the whole text names, in English, in the singular and in lower case. */
export function readRole(text: string): Role | undefined {
  const phrase = text.toLowerCase().trim();
  const isPlural = PLURAL.test(phrase);
  const single = roleNamed(phrase);
  if (single) return { role: single, isPlural };

  // An employer's initials may come first: "DPR designer".
  const words = text
    .trim()
    .replace(/^[A-Z]{3,} (?=[a-z])/, '')
    .toLowerCase()
    .split(/ ?[,/] ?| /);
  const last = roleNamed(words.pop() ?? '');
  const others = words.map((word) =>
    /^(?:and|&|och|und|et|en|y|e|og|ja|и)$/.test(word) ? 'and' : FIELD.test(word) ? word : roleNamed(word),
  );
  return last && !others.includes(undefined) ? { role: [...others, last].join(' '), isPlural } : undefined;
}

/** As `readRole`, outside brackets, where "Mason" and "Design" are more likely parts of a name. */
export function readBareRole(text: string): Role | undefined {
  return /^(?:Mason|Carver|Design|Foundry|Arch|Archi|Maler|Schilder|Pintor|Pittore|Esc|ESC)$/.test(text)
    ? undefined
    : readRole(text);
}
