import type { Language } from '../language.js';

export const swedish: Language = {
  inflect: (word) =>
    /...a$/.test(word)
      ? [`${word.slice(0, -1)}or`, `${word}n`]
      : (word.endsWith('e') ? ['r', 'n', 't'] : ['er', 'ar', 'en', 'et']).map((ending) => word + ending),
  hasCompounds: true,
  isHeadFinal: true,
  kinds: {
    STOLPERSTEIN: { names: 'snubbelsten' },
    WAR_MEMORIAL: { names: 'krigsminnesmärke, krigsmonument' },
    BUST: { names: 'byst', narrower: 'porträtthuvud, bronshuvud' },
    STATUE: { names: 'staty', narrower: 'statyett' },
    RELIEF: { names: 'relief', narrower: 'medaljong' },
    FOUNTAIN: { names: 'fontän, springbrunn', narrower: 'brunn, vattenkonst, vattenspel, vattentrappa' },
    PLAQUE: { names: 'plakett, minnestavla, minnesplatta', narrower: 'minnesskylt, inskriptionstavla' },
    MOSAIC: { names: 'mosaik' },
    GRAFFITI: { names: 'graffiti, gatukonst', narrower: 'graffitimålning' },
    STAINED_GLASS: { names: 'glasmålning, glasmåleri', narrower: 'blyinfattat glas, glasfönster' },
    MURAL: {
      names: 'väggmålning, muralmålning, muralmåleri, muralt måleri',
      narrower:
        'fasadmålning, gavelmålning, takmålning, tunnelmålning, väggbild, fresk, al secco, sgrafitto, sgraffitto',
    },
    PAINTING: { names: 'målning, måleri', narrower: 'akvarell, triptyk, på duk, på pannå' },
    PHOTOGRAPH: { names: 'fotografi', narrower: 'foto, foton' },
    GRAPHIC: { names: 'grafik, teckning', narrower: 'litografi, etsning, träsnitt, linoleumsnitt' },
    TEXTILE: { names: 'textilkonst', narrower: 'gobeläng, bildväv, vävnad, broderi', alone: 'väv, textil' },
    INSTALLATION: {
      names: 'installation',
      narrower: `ljuskonst, ljudkonst, ljusverk, ljudverk, ljusspel, ljusdesign, videokonst, landskapskonst, jordkonst,
        labyrint, miljögestaltning`,
      alone: 'ljud, ljus',
    },
    SCULPTURE: { names: 'skulptur', narrower: 'skulptural, figurgrupp, totempåle' },
    ARCHITECTURAL: {
      narrower: `arkitektur, fasad, fasadkonst, fasadverk, fasadutsmyckning, fasadkomposition, grind, staket, räcke,
        galler, portal, pelare, kolonn, trappa, bänk, vindflöjel, solur, plattsättning, stensättning, markbeläggning,
        gatugestaltning, paviljong`,
      alone: 'fris, mur, port, dörr, bro, urna',
    },
    MEMORIAL: {
      names: 'minnesmärke, minnesvård, monument',
      narrower: 'minnes, minnessten, bautasten, gravvård, gravsten',
    },
  },
  materials: {
    BRONZE: { names: 'brons' },
    STEEL: { names: 'stål', narrower: 'corten, rostfri, rostfritt' },
    IRON: { names: 'järn', narrower: 'gjutjärn, smidesjärn' },
    ALUMINIUM: { names: 'aluminium' },
    COPPER: { names: 'koppar' },
    METAL: {
      names: 'metall',
      narrower: 'mässing, zink, plåt, smide, bladguld',
      alone: 'bly, tenn, guld, titan',
    },
    GRANITE: { names: 'granit' },
    MARBLE: { names: 'marmor' },
    LIMESTONE: { names: 'kalksten', narrower: 'travertin, kritsten, musselkalk, ölandssten, dolomit' },
    SANDSTONE: { names: 'sandsten' },
    STONE: {
      names: 'sten, stenar, natursten',
      narrower:
        'diabas, gnejs, skiffer, porfyr, porfyrit, kvartsit, täljsten, labrador, larvikit, hyperit, flinta',
    },
    CONCRETE: { names: 'betong', narrower: 'cement, konststen, stengöt, stenmassa, terazzo, betongsten' },
    BRICK: { names: 'tegel', narrower: 'tegelsten' },
    MASONRY: { names: 'murverk' },
    CERAMIC: {
      names: 'keramik',
      narrower:
        'keramisk, keramiska, stengods, lergods, kakel, klinker, klinkers, terrakotta, porslin, chamotte, fajans, lera',
    },
    GLASS: { names: 'glas', narrower: 'glasmålning, glasbetong, spegel, speglar' },
    WOOD: {
      names: 'trä',
      narrower:
        'furu, björk, lärk, lärkträ, ceder, almträ, askträ, plywood, päronträ, limträ, timmer, virke, mahogny, trädstam, ek',
      alone: 'alm, ask, tall, lind',
    },
    PLASTIC: {
      names: 'plast',
      narrower:
        'glasfiber, glasfiberarmerad, plexiglas, akrylglas, akrylplast, epoxi, frigolit, polykarbonat',
    },
    PAINT: {
      names: 'färg',
      narrower: 'målning, måleri, akryl, olja, lack, emalj, fresk, akvarell, sprayfärg, plastfärg',
    },
    LIGHT: { names: 'ljus', narrower: 'belysning, neon, fiberoptik, lampa, lysrör, diod, projektion' },
  },
  misleading: 'konsten, piedestal, glasyr, glaserad, glaserat, glaserade, förteckning, beteckning',
  compoundParts: `rör, block, platta, skiva, sockel, fundament, tråd, nät, balk, stång, konstruktion, vägg, låda, slinga,
    kross, klot, kula, figur, film, massiv, ramp, stolpe, stolpar, profil, massa, fönster, panel, gjut, hård, mur, fris`,
  compoundStarts: 'järn, neon, zink',
  conjunctions: 'och, samt, eller, med',
  subjectLinks: 'av, över, till, för',
  prepositions: 'vid, i, på, med, av, från, utan, till',
  pale: 'ljus',
  colours: 'grå, vit, svart, röd, rosa, grön, blå, gul, brun',
  lookSuffixes:
    'färgad, färgat, färgade, färg, målad, målat, målade, imitation, liknande, patinerad, patinerat',
  lookPrefixes: 'imiterad, imiterat, utan',
};
