import { type Language, withEndings } from '../language.js';

export const german: Language = {
  inflect: (word) => (/(?:e|el|er)$/.test(word) ? withEndings('n') : withEndings('e', 'en', 's'))(word),
  hasCompounds: true,
  isHeadFinal: true,
  kinds: {
    STOLPERSTEIN: { names: 'Stolperstein' },
    WAR_MEMORIAL: {
      names: 'Kriegerdenkmal, Kriegerdenkmäler, Kriegsdenkmal, Gefallenendenkmal, Kriegerehrenmal',
    },
    BUST: { names: 'Büste, Bueste', narrower: 'Porträtkopf' },
    STATUE: { names: 'Statue, Standbild, Standbilder', narrower: 'Heiligenfigur, Standfigur, Sitzfigur' },
    RELIEF: { names: 'Relief', narrower: 'Medaillon' },
    FOUNTAIN: { names: 'Brunnen, Springbrunnen, Fontäne', narrower: 'Wasserspiel' },
    PLAQUE: { names: 'Gedenktafel, Plakette', narrower: 'Tafel, Gedenkplatte' },
    MOSAIC: { names: 'Mosaik', narrower: 'Fliesenbild' },
    GRAFFITI: { names: 'Graffiti, Graffito, Straßenkunst' },
    STAINED_GLASS: {
      names: 'Glasmalerei, Buntglasfenster',
      narrower: 'Glasfenster, Bleiverglasung, Buntglas',
    },
    MURAL: {
      names: 'Wandbild, Wandbilder, Wandmalerei, Wandgemälde',
      narrower: 'Fresko, Fresken, Sgraffito, Fassadenmalerei, Fassadenbild, Deckengemälde',
    },
    PAINTING: { names: 'Gemälde, Malerei', narrower: 'Aquarell, auf Leinwand' },
    PHOTOGRAPH: { names: 'Fotografie' },
    GRAPHIC: { names: 'Grafik, Zeichnung', narrower: 'Radierung, Lithografie, Holzschnitt' },
    TEXTILE: { narrower: 'Wandteppich, Tapisserie, Gobelin' },
    INSTALLATION: { names: 'Installation', narrower: 'Lichtkunst, Klangkunst, Lichtobjekt' },
    SCULPTURE: {
      names: 'Skulptur',
      narrower: 'Plastik, Figur, Figurengruppe, Bildhauerei, Bildwerk, Bildstock, Kruzifix, Schnitzerei',
    },
    ARCHITECTURAL: {
      narrower:
        'Architektur, Kunst am Bau, Fassade, Portal, Säule, Gitter, Brücke, Sitzbank, Sonnenuhr, Pavillon',
      alone: 'Tor, Tür, Fries, Bank, Zaun, Mauer',
    },
    MEMORIAL: {
      names: 'Denkmal, Denkmäler, Mahnmal, Ehrenmal, Gedenkstätte, Monument',
      narrower: 'Gedenk, Gedenkstein, Grabmal, Grabmäler, Grabstein',
    },
  },
  materials: {
    BRONZE: { names: 'Bronze' },
    STEEL: { names: 'Stahl', narrower: 'Nirosta' },
    IRON: { names: 'Eisen' },
    ALUMINIUM: { names: 'Aluminium', narrower: 'Alu' },
    COPPER: { names: 'Kupfer' },
    METAL: { names: 'Metall', narrower: 'Messing, Zink, Blech, Blattgold', alone: 'Blei, Zinn, Silber' },
    GRANITE: { names: 'Granit' },
    MARBLE: { names: 'Marmor' },
    LIMESTONE: { names: 'Kalkstein', narrower: 'Muschelkalk, Travertin, Jurakalk' },
    SANDSTONE: { names: 'Sandstein' },
    STONE: {
      names: 'Stein, Naturstein',
      narrower: 'Findling, Schiefer, Gneis, Porphyr, Basalt, Konglomerat, Quarzit, Serpentin',
    },
    CONCRETE: {
      names: 'Beton',
      narrower: 'Zement, Kunststein, Steinguss, Gussstein, Stahlbeton, Eisenbeton, Betonstein',
    },
    BRICK: { names: 'Ziegel, Backstein', narrower: 'Ziegelstein' },
    MASONRY: { names: 'Mauerwerk' },
    CERAMIC: {
      names: 'Keramik',
      narrower: 'Steinzeug, Steingut, Terrakotta, Porzellan, Fliese, Kachel, Majolika, keramisch',
      alone: 'Ton',
    },
    GLASS: { names: 'Glas', narrower: 'Glasmalerei, Glasbaustein, Spiegel' },
    WOOD: { names: 'Holz', narrower: 'Eiche, Lärche, Fichte, Robinie, Baumstamm' },
    PLASTIC: {
      names: 'Kunststoff',
      narrower: 'Kunstharz, Epoxidharz, Glasfaser, Fiberglas, Acrylglas, GFK',
      alone: 'Plastik',
    },
    PAINT: { names: 'Farbe', narrower: 'Acryl, Lack, Emaille, Ölfarbe', alone: 'Öl, Email' },
    LIGHT: { names: 'Licht', narrower: 'Lichter, Beleuchtung, Neon, Leuchtstoffröhre' },
  },
  misleading:
    'Naturdenkmal, Baudenkmal, Bodendenkmal, Kulturdenkmal, Denkmalschutz, Bezeichnung, Pfosten, Kasten, Leisten',
  notFormsAmongMaterials: 'Plastik, Tafel',
  compoundParts: 'Guss, Platte, Rohr, Block, Sockel, Balken, Scheibe, Stele, Kreuz',
  conjunctions: 'und, oder, mit',
  subjectLinks: 'für, des, der, von',
  prepositions: 'am, an, im, in, beim, mit, vom, zum, auf, ohne',
  articles: 'der, die, das, dem, den, einem',
  lookSuffixes: 'farben, farbig, optik, imitat, imitation',
  lookPrefixes: 'ohne',
};
