// The words of titles that name no work in particular. They are a start for an index that is too small to show which
// titles are common. Each is folded as titles are, and `_` stands for a space.

/** What a source writes for a work with no title. */
export const PLACEHOLDERS = `
  untitled unnamed unknown no_title no_name title_unknown unknown_title name_unknown title_not_known without_title
  utan_titel utan_namn namnlös okänd okänd_titel titel_okänd titel_saknas uden_titel uten_tittel uten_navn ukendt ukjent
  án_titils nimetön nimeämätön ei_nimeä pealkirjata nimeta bez_nosaukuma be_pavadinimo
  ohne_titel o_t unbenannt unbetitelt unbekannt titel_unbekannt ohne_namen namenlos
  zonder_titel z_t geen_titel naamloos ongetiteld onbekend titel_onbekend zonder_naam
  sans_titre sans_nom titre_inconnu inconnu sin_título sin_nombre sin_denominación s_t título_desconocido desconocido
  sense_títol sem_título sen_título sem_nome senza_titolo senza_nome izenbururik_gabe fără_titlu gan_teideal di_deitl
  bez_tytułu bez_nazwy bez_názvu bez_naslova bez_naziva brez_naslova cím_nélkül névtelen pa_titull
  без_названия без_назви без_назвы без_заглавие без_наслова χωρίς_τίτλο άτιτλο isimsiz adsız başlıksız
  უსათაურო անվերնագիր ללא_כותרת ללא_שם بدون_عنوان بلا_عنوان शीर्षकहीन बिना_शीर्षक শিরোনামহীন
  ไม่มีชื่อ không_đề vô_đề tanpa_judul tanpa_tajuk walang_pamagat 無題 无题 未命名 題名不詳 タイトルなし 무제 제목_없음`;

/** Words for what a work is, which one source adds to a title and another leaves out. */
export const FORMS = {
  /** These fit a work of any of the other forms. */
  any: `
    sculpture artwork installation skulptur konstverk kunstwerk kunstverk plastik sculptuur escultura scultura veistos
    rzeźba plastika скульптура γλυπτό 彫刻 雕塑 조각 조형물`,
  monument: `
    monument memorial tribute homage minnesmärke mindesmærke minnesmerke muistomerkki denkmal mahnmal ehrenmal
    gedenkteken hommage monumento homenaje homenagem homenatge omaggio pomnik pomník památník spomenik emlékmű
    памятник мемориал монумент памʼятник μνημείο anıtı 記念碑 纪念碑 紀念碑 기념비`,
  statue: `
    statue bust staty byst buste büste standbild standbeeld borstbeeld beeld patsas rintakuva estatua statua busto
    socha busta posąg popiersie szobor статуя бюст άγαλμα heykeli 銅像 铜像 雕像 胸像 の像 동상`,
  plaque: `
    plaque tablet marker minnestavla minnessten plakett gedenktafel gedenkstein gedenksteen plaquette muistolaatta
    placa targa lapide tablica emléktábla доска`,
  fountain: `
    fountain fontän springvand fontene brunnen fontein fontaine fuente fontana fonte chafariz suihkulähde fontanna
    kašna фонтан 噴水 喷泉`,
  mural: `
    mural fresco graffiti väggmålning muralmålning wandbild wandmalerei muurschildering fresque murale murales мурал
    граффити 壁画 壁畫 벽화`,
  mosaic: 'mosaic mosaik mozaïek mosaïque mosaico mozaika мозаика',
  relief: 'relief reliëf relieve rilievo relevo рельеф барельеф',
};

/** Words and phrases that say only what sort of work it is, and so are the title of many. */
export const DESCRIPTIONS = `
  abstract abstrakt abstrait abstracto composition komposition compositie composición composizione композиция
  figure figur figuur figura object objekt obelisk obelisco stele stèle estela stolperstein
  war_memorial cenotaph kriegerdenkmal gefallenendenkmal kriegerehrenmal oorlogsmonument krigsmonument
  monument_aux_morts monumento_ai_caduti monumento_a_los_caídos pomnik_poległych pomník_padlým hősi_emlékmű
  братская_могила воинский_мемориал мемориальная_доска 慰霊碑 忠魂碑
  wayside_cross wegkreuz bildstock calvaire crucero cruceiro kapliczka`;

/** Articles and prepositions. */
export const FILLERS = `
  the a an of to and in on at for with no nr och av till en ett med på og til af der die das des dem den ein eine und
  für von mit zum zur im am het een van voor met aan de la le les du un une et au aux avec el los las del al y con
  para il lo di della dei e alla ai do da dos ao os ja и`;

/** What stands between the items of a list, as in "Justice and Law". */
export const CONJUNCTIONS = 'and och og und et y e ja és ve и і και';
/** What stands between a subject and its attribute, as in "Girl with Dove". "En" and "i" are "and" or "in", by language. */
export const WITH = 'with med mit met avec con com amb с en i';

/** Words that tell one member of a series from another. */
export const PART_MARKS = `
  north south east west left right detail part panel norra södra östra västra vänster höger teil nord süd ost links
  rechts noord zuid oost deel sud ouest gauche droite partie norte sur oeste izquierda derecha parte ovest`;

/** Ranks and forms of address that stand before a name. */
export const HONORIFICS = `
  sir dame lord don doña dr doctor doktor prof professor mr mrs rev reverend father monsignor bishop archbishop
  cardinal hon honorable general gen major maj brigadier colonel col captain capt lieutenant lt sergeant corporal
  private admiral commodore president governor mayor senator judge chief baron count graf freiherr greve friherre
  coronel teniente almirante presidente maréchal`;
