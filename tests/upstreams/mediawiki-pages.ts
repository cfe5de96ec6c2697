import { hasSharedData, readShared } from '../support/shared-data.js';

export const PHILADELPHIA = 'List of public art in Philadelphia';
export const ACHAU = 'Liste der denkmalgeschützten Objekte in Achau';

export const realPages = () => ({
  [PHILADELPHIA]: readShared('wikimedia/lists/en-philadelphia.wiki'),
  [ACHAU]: {
    wikitext: readShared('wikimedia/lists/de-achau.wiki'),
    html: readShared('wikimedia/lists/de-achau.page.html'),
  },
});

export const smallPages = {
  [PHILADELPHIA]: `{{Public art header}}
{{public art row
| subject = ''Clothespin''
| artist = {{sortname|Claes|Oldenburg}}
| date = 1976
| coordinates = {{coord|39.9524|-75.1656}}
}}
{{public art row
| subject = ''[[Billy (Laessle)]]''
| artist = [[Albert Laessle]]
| date = 1914
| coordinates = {{coord|39.9492|N|75.1717|W}}
}}
|}`,
  [ACHAU]: `{{Denkmalliste Österreich Tabellenkopf|Gemeinde=Achau}}
{{Denkmalliste Österreich Tabellenzeile
| Name = Pfarrkirche | ObjektID = 1001 | WD-Item = Q1001 | Breitengrad = 48.08 | Längengrad = 16.386
}}
{{Denkmalliste Österreich Tabellenzeile
| Name = Schloss | ObjektID = 1002 | WD-Item = Q1002 | Breitengrad = 48.079 | Längengrad = 16.385
}}
|}`,
};

export const defaultPages = () => (hasSharedData ? realPages() : smallPages);
