// Names are compared without case or accents. Each is listed once, under one of the languages that use it.

/** Given names that are more often surnames, and so may start a double one: Clark Espinal. */
export const MOSTLY_SURNAMES = `
  allen alonso austin benito blake bradley cameron clark craig douglas duncan elliott esteban gordon graham
  grant harvey howard kelly lee lewis lloyd marin marshall martin mitchell morgan morris murray nelson owen
  pascual perry ross russell santos scott spencer stewart taylor wallace warren wolf`;

/** Given names that are common surnames too, and so say little at the end of a name. */
export const ALSO_SURNAMES = `
  abel adam albert alexander alfonso allan andre andres anthony antoine arnold arthur barry bernard bruce
  bruno carl charles christian claude clement dale daniel david dean denis dennis diego domingo edward elias
  ernst felix francis frank franz fritz gabriel george gerard gilbert glenn gregory guy henri henry herbert
  hermann hugo isaac jack jacob jacques james jean joel john jordan joseph julian keith kim kirk laurent
  lawrence leon leonard leslie lindsay lorenzo louis lucas marcel mark mateo mathieu matthew maurice michael
  michel miguel neil nicolas noel norman oliver otto pascal patrick paul peter philip philippe pierre ramon
  ray raymond rene richard robert robin roger roland rose roy ryan samuel santiago sidney simon stanley
  stephen stuart terry thomas todd tracy vicente vincent walter wayne werner william`;

export const GIVEN_NAMES = [
  // English.
  `
  aaron abby abigail adrian aidan aileen aisling al alan alec alex alexandra alexis alfred alice alicia alison
  allison alyssa amanda amber amelia amy andrea andrew andy angela angus ann anna anne annette annie aoife
  april archie ashley audrey barb barbara beatrice becky belinda ben benjamin bernadette bert beth betsy betty
  beverly bill billy bob bobby bonnie brad brandon brenda brendan brent brett brian bridget bryan caitlin
  carol carole caroline carolyn carrie catherine cathy cecil chad charlie charlotte cheryl chloe chris
  christina christine christopher chuck ciara ciaran cindy claire clare clifford colin colleen connie conor
  constance curtis cynthia daisy dan dana danielle danny daphne darren dave dawn deb debbie deborah debra
  declan deirdre denise derek diana diane dianne dick dominic don donald donna doreen doris dorothy doug dylan
  earl ed eddie edgar edith edmund edna edwin eileen elaine eleanor eli elizabeth ella ellen emily emma eoin
  eric erica erin ernest esther ethan ethel eugene evan eve evelyn fiona florence frances fred frederick gail
  gareth garry gary gavin gene geoff geoffrey georgia gerald geraldine gerry gertrude gill gillian gina gladys
  glen gloria grace greg gwen hank hannah harold harriet harry hazel heather helen hilary holly hugh ian irene
  iris isobel ivan jackie jacqueline jake jamie jane janet janice jared jason jay jeanette jeannie jeff
  jeffrey jen jennifer jenny jeremy jerome jerry jesse jessica jill jim jimmy jo joan joanna joanne jody joe
  johnny jon jonathan josephine josh joshua joy joyce judith judy julia julie june justin karen kate katherine
  kathleen kathryn kathy katie kay ken kenneth kevin kimberly kirsty kristen kyle lance larry laura lauren
  laurie leah len leo lesley liam lillian lily linda lisa liz lois lori lorna lorraine lou louise lucy luke
  lynda lynn lynne maggie malcolm mandy marcia marcus margaret marian marilyn marion marjorie marsha martha
  mary matt maureen max meg megan melanie melissa melvin meredith michelle mick mike mildred miriam molly
  muriel nancy naomi natalie nathan nathaniel ned niall niamh nicholas nick nicola nicole nigel noah nora
  olivia orla pam pamela pat patricia patty paula pauline peg peggy penny pete phil phillip phyllis rachel
  ralph randall randy rebecca reg reginald rhonda rich rick rita rob roberta rod rodney ron ronald ronan rory
  rosemary rosie ruby ruth sally sam samantha sandra sandy sara sarah seamus sean seth shane shannon sharon
  shaun shawn sheila shelley sherry shirley sinead siobhan sophie stacy stan stella stephanie steve steven sue
  susan susie suzanne sylvia tamara tanya tara ted theodore theresa tiffany tim timothy tina toby tom tommy
  toni tony tracey travis trevor tyler valerie vanessa vera veronica vicki vicky victor victoria virginia
  vivian wanda wendy wesley will willie yvonne zach zachary zoe`,
  // Swedish, Danish and Norwegian.
  `
  aage agneta aina ake aksel alf anders anita annika ansgar arne aron arvid asa asbjorn ase asger asta astrid
  axel barbro bengt bent bente berit bertil birger birgit birgitta birgitte birte bjarne bjorn bo bodil borge
  borje brita britt britta bror camilla carina cecilia christer claes dag dagny dorte dorthe ebba ebbe edvard
  efraim egil egon einar eivind ejnar elin elisabet elna elsa else emil enok erik erland erling espen eva
  evert finn flemming folke frederik fredrik frida frode geir gerd gerda gitte goran gosta gottfrid greta
  grete grethe gro gudrun gun gunhild gunilla gunnar gunnel gunvor gustaf gustav hakan hakon hampus hanna
  hanne hans harald hedvig helena helge helle henning henrik hilde hjalmar holger ida inga inge ingeborg
  ingegerd ingela ingemar inger ingrid ingvar ivar jan jens jeppe jerker jesper joakim johan johanna jonas
  jons jorgen jorn jytte kaj kajsa kare kari karin karl katarina kerstin kirsten kjeld kjell kjersti klara
  klas knud knut kristian kristin kristina kurt lars lasse leif lena lene lennart linnea linus lis lisbeth
  lise liv lone lotta lotte ludvig mads magnus maj maja malin margareta margit marianne marit mats mattias
  matts merete mette mikael mikkel mogens mona monica morten nanna niels niklas nils nina odd ola olaf olav
  ole olle olof orjan oskar ottar ove oystein oyvind palle pelle per pernilla pernille pia poul preben ragnar
  ragnhild randi rasmus rikke roar rolf rune signe sigrid sigurd sigvard siri siv sixten sofia solveig soren
  staffan steen stefan stein stellan sten stig stina stine sture susanne svein sven svend sverre tage terje
  thor thorvald tomas tor tora torben torbjorn tord tore torsten tove trine trond trygve ture turid tyra ulf
  ulla ulrika unni valdemar valter verner vibeke vidar viggo viktor vilhelm viveka ylva yngve`,
  // Finnish.
  `
  aarne aimo aino aki alpo alvar anja anneli annikki anssi antero antti anu ari armas arto eero eeva eila eino
  elina erkki esa esko essi hannu harri heikki heli helja helmi ilkka ilmari jaakko jaana jari jarmo jorma
  jouko jouni juha juhani juho jukka jussi jyrki kaarina kai kaija kaisa kalervo kalle katja kauko kerttu
  kimmo kirsi laila lauri leena liisa maarit maija marja marjatta markku marko martti matti mauno merja mika
  mikko minna oiva olavi olli osmo outi paavo paivi pasi pauli pekka pentti pertti petri pirjo pirkko raija
  raimo reijo riikka riitta risto ritva sakari sami sanna sari satu seija seppo sirkka sirpa tapani tapio
  tarja tauno terho tero teuvo tiina timo toivo tommi tuomas tuula unto urho vaino veijo veikko vesa ville
  waino yrjo`,
  // German.
  `
  achim adelheid adolf alois andreas angelika anke annegret anton armin august barbel beate benedikt bernd
  bernhard berthold bettina birke brigitte burkhard christa christiane christoph claudia claus clemens
  cornelia dagmar detlef dieter dietmar dietrich dirk dorothea eberhard eckhard eduard elfriede elisabeth elke
  erich erika erwin eugen ewald ferdinand florian franziska friederike friedrich gabriele georg gerhard
  gertrud gisela gottfried gregor guenter gunter gunther hannelore hannes hartmut hedwig heide heidi heike
  heiko heiner heinrich heinz helga helmut hildegard horst hubert ilse ingo irmgard jakob joachim jochen
  johann johannes jorg josef julius jurgen jutta karlheinz karsten katharina kathe katrin klaus konrad leopold
  lothar ludwig lukas lutz manfred margarete margot markus martina matthias maximilian monika moritz norbert
  ottmar petra philipp rainer ralf regina reiner reinhard reinhold renate rudi rudiger rudolf sabine sebastian
  siegfried silke sonja stefanie stephan theodor thorsten tobias udo ulrich ulrike urs ursula uta ute uwe
  volker waltraud wilfried wilhelm willi willy wolfgang wolfram`,
  // Dutch.
  `
  aad aart ad adriaan anneke annelies annemarie ans arie arjan arjen arno auke bart bas berend bouke bram
  carel cees chiel coen cor cornelis corrie daan ellis elly els erna evelien femke floor floris frans freek
  frits geert geertje ger gerrit gert gijs godfried guus han hanneke harm hein hendrik henk herman huib huub
  ineke jaap jacobus jelle jeroen jet joep joke joop joost joris jos jurriaan karel kees klaas koen koos lieke
  lies liesbeth lodewijk loes luc maaike maarten marijke marinus marius marjan marjolein marleen marlies
  marloes martijn menno michiel mieke nel nico niek onno peer piet pieter pim reinier remco ria rien rik rinus
  roel roelof ruud sander saskia sjaak sjef sjoerd stijn teun thea theo thijs tineke tjeerd ton toon trudy wil
  willem willemijn wim wout wouter`,
  // French.
  `
  adele adrien agathe agnes aime alain albertine alexandre aline alphonse amelie anais anatole annick
  antoinette aristide armand arnaud auguste augustin aurelie baptiste benoit bertrand blanche camille cecile
  celine chantal christelle christophe clotilde colette corinne cyril damien delphine didier dominique edmond
  edouard eliane elise elodie eloise emile emilie emmanuel emmanuelle etienne fabien fabienne fabrice fanny
  fernand francine franck francois francoise frederic gael gaetan gaston genevieve georges germain germaine
  ghislaine gilles guillaume gustave helene henriette herve hippolyte honore hugues isabelle jeanne josette
  jules julien juliette justine laure laurence lionel loic lucie lucien ludovic madeleine manon marc marcelle
  marguerite marie martine mathilde matthieu maud maxime michele mireille monique nadine nathalie niki odette
  odile olivier patrice quentin raoul raphael regis remi remy renaud renee romain sandrine sebastien serge
  severine simone solange stephane sylvain sylvie therese thibault thierry valentin veronique virginie xavier
  yann yannick yves yvette yvon`,
  // Spanish.
  `
  adela adolfo adriana agustin agustina alba alberto alejandra alejandro alfredo alvaro amalia amparo ana
  angel angeles anibal aniceto antoni antonia antonio araceli armando arturo asuncion augusto aurelio aurora
  bartolome beatriz begona belen bernardo blanca blas camilo carlos carmen carolina catalina cayetano cesar
  clara claudio concepcion concha consuelo cristina cristobal dario dolores eduardo eladio elena eloy elvira
  emilia emilio encarnacion enric enrique ernesto esperanza eugenia eugenio eulalia eusebio evaristo fabian
  facundo faustino federico feliciano felipe fermin fernanda fernando fidel florencio francesc francisca
  francisco gaspar gerardo german gonzalo graciela gregorio guadalupe guillermo gustavo hector hernan horacio
  humberto ignacio inaki ines inigo inmaculada isabel isidoro isidro ismael jacinto jaime jaume javier
  jeronimo jesus joaquim joaquin jordi jorge jose josefa josefina josep juan juana julio justo leandro
  leonardo leonor leopoldo leticia lidia lluis lola lourdes lucia luis luisa luz magdalena manolo manuel
  manuela marcela marcelino marcelo marcos margarita maria mariana mariano marina mario marisa marta matias
  matilde mauricio maximo mercedes miquel modesto moises montse montserrat narciso natalia nestor nieves
  norberto nuria octavio olga orlando oscar osvaldo pablo paco paloma pau pedro pepe pere pilar rafael ramiro
  raquel raul ricardo roberto rocio rodolfo rodrigo rogelio rosa rosario ruben salvador saturnino sergio
  silvia soledad sonia susana teodoro teresa valeria ventura virgilio yolanda`,
  // Italian.
  `
  achille aldo alessandra alessandro alessio amedeo angelo annamaria antonella antonello arnaldo attilio
  benedetto carla carlo caterina cesare chiara corrado cosimo daniela daniele dante davide dino domenico
  donatella edoardo eleonora elio elisa elisabetta emanuela emanuele enrico enzo ercole ettore ezio fabio
  fabrizio fausto federica filippo flavio francesca francesco franco fulvio gaetano giacomo giancarlo
  gianfranco gianluca gianni gino giorgia giorgio giovanna giovanni giulia giuliana giuliano giulio giuseppe
  giuseppina graziella guglielmo guido ilaria italo luca luciana luciano lucio luigi marcello marco margherita
  marino massimiliano massimo matteo maurizio mauro michelangelo mimmo mirko nino ornella ottavio paola paolo
  pasquale patrizia pier piero pietro raffaele raffaella renata renato renzo riccardo rocco romano salvatore
  sandro silvana silvio simona stefania stefano tiziana tommaso ugo umberto valentina valerio vincenzo vito
  vittoria vittorio`,
  // Portuguese.
  `
  abilio adriano afonso amadeu amilcar anabela artur bento bernardino caetano caio catarina celia celso
  conceicao diogo domingos duarte edson fatima filipa filipe filomena flavia gilberto goncalo graca guilherme
  heitor helder heloisa henrique inacio joana joao juliana leandra luana luiz luiza madalena mafalda marcio
  margarida mateus nuno otavio paulo rafaela raimundo rogerio rui sebastiao simao tereza thiago tiago vasco
  vinicius vitor`,
  // Other languages.
  `
  ahmed ali andrzej bela boris dmitri fatma ferenc hassan hiroshi igor ilya irina istvan jacek janos jerzy
  jiri katarzyna krzysztof laszlo marek milan mohamed natasha omar pavel piotr sergei tatiana tibor vladimir
  yoko yuri zoltan александр александра алексей алёна анастасия анатолий андрей анна антон борис вадим
  валентин валентина валерий василий вера виктор виталий владимир вячеслав галина геннадий георгий григорий
  дарья денис дмитрий евгений евгения екатерина елена иван игорь илья ирина константин лев леонид людмила
  максим марина мария михаил надежда наталья никита николай нина олег ольга павел пётр роман светлана сергей
  татьяна фёдор юлия юрий`,
].join(' ');
