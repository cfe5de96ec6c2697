/**
 * The words of headers by their meaning, in lower case and without accents. The languages are English, Swedish,
 * German, French, Dutch, Spanish, Italian, Portuguese, Danish, Norwegian and Finnish. Compounds are split, so only
 * their parts are listed.
 */
export const VOCABULARY = {
  work: `art arts artwork artworks work works piece object item asset monument memorial sculpture statue mural
    konst konstverk konstverket verk verket objekt skulptur kunst kunstwerk werk denkmal oeuvre oeuvres objet fresque beeld
    obra objeto monumento escultura estatua arte opera oggetto scultura peca vaerk kunstvaerk kunstverk teos teoksen
    taideteos taideteoksen veistos kohde kohteen`,
  title: `title titles titel titre titulo titol titolo tittel otsikko denomination denominacion denominacio
    denominazione denominacao designation designacao intitule intitolazione appellation libelle benamning
    bezeichnung benennung benaming betegnelse`,
  name: 'name names label namn namen nom noms naam nombre nome navn nimi',

  artist: `artist artists creator creators maker makers sculptor sculptors author authors muralist painter
    konstnar konstnarer konstnaren konstnarens upphovsman upphovsperson skulptor kunstler kuenstler kunstlerin kunstlerinnen
    urheber bildhauer artiste artistes auteur auteurs createur sculpteur kunstenaar kunstenaars beeldhouwer
    vervaardiger artista artistas autor autora autores autors autoria escultor creador artisti autore autori scultore
    kunstner kunstnere kunstneren kunstnerens billedhugger ophavsmand opphavsperson taiteilija taiteilijan taiteilijat tekija
    tekijan tekijat`,
  /** Credited only where a file has no column of artists. */
  designer: `designer designers architect architects arkitekt architekt architecte arquitecto architetto arquiteto
    ontwerper formgivare suunnittelija`,
  by: 'by av af von par door por',
  givenName: `first given forename fname initials fornamn vorname prenom prenoms voornaam voornamen voorletters
    fornavn etunimi`,
  middleName: 'middle mname tussenvoegsel tussenvoegsels voorvoegsel mellemnavn mellomnavn',
  surname: `last surname family lname efternamn nachname familienname famille achternaam apellido apellidos cognom
    cognoms cognome apelido sobrenome efternavn etternavn sukunimi`,
  ordinal: 'primary secondary tertiary main lead second third additional',

  date: `year years yr date dates dated period ar artal datum datering jahr datierung annee datation epoque periode
    jaar jaartal ano anio anyo any fecha epoca datacion cronologia anno data datazione periodo datacao aar aarstal
    arstal arstall dato vuosi`,
  made: `created creation made built build completed completion executed produced production constructed construction
    tillkomst tillverkning skapad entstehung errichtung errichtet herstellung bau realisation execution bouw
    vervaardiging realisatie creacion realizacion construccion ejecucion creazione realizzazione esecuzione
    costruzione criacao execucao construcao udfort produksjon valmistumis valmistus`,
  placed: `installed install installation erected unveiled unveiling dedicated dedication placed inaugurated
    inauguration avtackning invigning uppford uppsatt aufstellung einweihung enthullung pose plaatsing geplaatst
    onthulling onthuld inauguracion instalacion colocacion inaugurazione installazione posa inauguracao instalacao
    opstillet opstilling afsloret avduket avduking oppfort paljastus pystytys`,
  removed: `removed removal deinstalled deinstall deinstallation uninstalled deaccessioned deaccession decommissioned
    dismantled demolished destroyed borttagen nedtagen nedmonterad entfernt abgebaut abbau retire retrait depose
    demontage desinstallation verwijderd verwijdering retirada retirado desmontaje rimosso rimozione removido remocao
    fjernet nedtaget poistettu`,

  latitude: `latitude lat latitud latitudine breddgrad breitengrad breedtegraad breddegrad leveysaste`,
  longitude: `longitude lon lng long longitud longitudine langdgrad langengrad laengengrad lengtegraad laengdegrad
    lengdegrad pituusaste`,
  /** These may also be a work's measurements. */
  north: 'y north northing nord norr hochwert breite breedte bredd bredde norte pohjoinen',
  east: 'x east easting ost rechtswert lange laenge lengte langd laengde lengde este est ita',
  position: `point coord coords coordinate coordinates geo geom geometry geolocation gps wgs wkt position shape
    koordinat koordinater koordinate koordinaten coordonnee coordonnees coordinaat coordinaten coordenada coordenadas
    coordinata koordinaatti koordinaatit`,

  address: `address addr adress adresse anschrift adres direccion domicilio adreca indirizzo morada endereco osoite`,
  street: `street road housenumber hausnummer huisnummer husnummer gata gatu strasse rue voie straat calle carrer via rua logradouro gade vej gate vei katu`,
  place: `location loc place site venue intersection plats placering standort ort lage lieu emplacement localisation
    locatie lokatie standplaats ubicacion localizacion emplazamiento lugar ubicazione luogo collocazione
    localizzazione local localizacao sted plassering beliggenhed sijainti paikka`,

  form: `type types form kind category categories classification class genre discipline typology typ kategori gattung
    kategorie typus categorie typologie nature soort tipo tipus subtipo tipologia categoria slag tyyppi laji luokka`,
  material: `material materials medium media technique teknik materialien werkstoff technik materiau materiaux matiere
    materiaal materialen techniek materiales tecnica materia materiale materiali materiais materialer teknikk
    materiaali materiaalit tekniikka`,
  description: `description descriptions descrip descr desc about summary abstract details story text info information
    beskrivning beschreibung descriptif resume presentation omschrijving beschrijving toelichting samenvatting
    descripcion descripcio resumen resena descrizione descricao beskrivelse omtale kuvaus`,
  image: `image images img photo photos photograph picture pictures pic jpg jpeg bild bilder foto fotos fotografi
    abbildung illustration visuel afbeelding imagen imagenes imatge fotografia immagine immagini imagem imagens
    billede bilde kuva kuvat`,
  thumbnail: 'thumb thumbs thumbnail small preview miniatyr vorschau vignette miniature miniatura pikkukuva',
  link: `url uri link links href web website webpage page homepage lank webb webbplats hemsida webseite lien fiche
    pagina enlace sito collegamento ligacao hjemmeside nettside lenke linkki`,
  status: `status extant existing standing active statut etat zustand toestand estado situacion stato situacao
    tilstand tila`,

  /** Makes a header speak of something other than the work itself: "Park name", "Artist's birth year". */
  other: `id ids key pk code codigo codice kod no nr num number numero nummer ref count
    owner owned ownership agare eigentumer proprietaire eigenaar eigendom propietario proprietario ejer eier omistaja
    donor sponsor funder funding commissioned client agency department manager maintenance contact user editor
    photographer fotograf photographe fotograaf fotografo credit credits copyright rights license licence source
    collection program programme fund honoree subject keyword keywords inscription
    park parc parque parco building facility school station ward district borough neighborhood neighbourhood area
    zone region county council city town state country zip postal postcode plz stad stadt stadsdel stadtteil bezirk
    kommun kommune ville commune quartier arrondissement wijk buurt gemeente barrio bairro distrito ciudad comuna
    municipio provincia comune quartiere freguesia bydel kaupunginosa
    birth born death died life bio biography nationality gender origin fodd dod geburt geboren gestorben naissance
    deces nationalite geboorte overlijden nacimiento nacionalidad nascita nascimento syntyma
    updated update modified edit edited changed entered inspected inspection survey restored restoration
    conservation renovation accession uppdaterad andrad aktualisiert maj modification mutatie bijgewerkt gewijzigd
    actualizacion aggiornamento opdateret oppdatert
    alt alternate alternative former old sort caption orientation icon logo marker symbol map qr layer folder sheet
    email mail phone size width height dimensions cost`,
  /** Adds nothing to the meaning. */
  filler: `a an the of s in l d de du des la le les el del della dell di da do dos het van der die das en et and och und
    full display official public offentlig file fichier complet completo value properties attributes fields column
    field col`,
};
export type Meaning = keyof typeof VOCABULARY;

/** The language tags of words that begin or end a header, as in `fr_name`. */
export const LANGUAGE_WORDS = {
  en: 'en eng english',
  sv: 'sv swe',
  de: 'de deu ger german',
  fr: 'fr fra fre french',
  nl: 'nl nld dut dutch',
  es: 'es esp spa spanish',
  it: 'it italian',
  pt: 'pt',
  da: 'da dan',
  no: 'nb nor',
  fi: 'fi fin',
  ca: 'ca cat',
  eu: 'eu eus',
};
