import type { ExhibitEntry } from './entries.js';

export const exhibits: Record<string, ExhibitEntry> = {
  'three-calders': {
    name: 'Three Calders',
    description: 'Grandfather, father and son were all sculptors, and all named Alexander.',
    sections: [
      { name: 'Alexander Milne Calder', works: ['william-penn'] },
      { name: 'Alexander Stirling Calder', works: ['swann-memorial-fountain', 'shakespeare-memorial'] },
      { name: 'Alexander Calder', works: ['four-elements', 'jerusalem-stabile'] },
    ],
  },
  'on-horseback': {
    name: 'On horseback',
    description: 'Riders from three cities.',
    sections: [
      { name: 'Philadelphia', works: ['joan-of-arc', 'washington-monument', 'cowboy'] },
      { name: 'Stockholm', works: ['gustav-ii-adolf', 'saint-george-and-the-dragon'] },
      { name: 'Vienna', works: ['joseph-ii', 'archduke-charles', 'prince-eugene', 'radetzky'] },
    ],
  },
  'milles-on-two-continents': {
    name: 'Milles on two continents',
    description:
      'Carl Milles worked in both Sweden and the United States, and both have his sculpture outdoors.',
    sections: [
      { works: ['playing-bears', 'archer', 'sun-singer', 'sea-god', 'orpheus-group', 'playing-angels'] },
    ],
  },
};
