# What the Morphy dictionaries lack: second genders, irregular forms, names.

# --- Nouns

@masculine -: Nom,Dat,Acc Sing Masc
@masculine -s: Gen Sing Masc
@neuter -: Nom,Dat,Acc Sing Neut
@neuter -s: Gen Sing Neut
@feminine -: Nom,Gen,Dat,Acc Sing Fem

# Homographs that decline differently; genders.txt has those that differ in gender alone.
NN @masculine: Band Kiefer Leiter See Bauer Single Star Gefallen Friede
NN @neuter: Erbe Steuer Mark Mal Ende Alter Internet Video Handy Web
NN @feminine: Band See Leiter Steuer Kiefer Mark Heide Kunde Single Weise Tiefe Liebe Ferne Partikel Wehr Tram
  Wüste Ebene Größe Stärke Schwäche Breite Weite Fläche Nähe Höhe Kälte Wärme Härte Stille Leere Linke Rechte
  Reife Dichte Schwere Enge Mail E-Mail Email App Website Show Antike
NN Nom Sing Masc: Junge Kunde Heide Erbe Weise
NN Gen,Dat,Acc Sing Masc | Nom,Gen,Dat,Acc Plur Masc: Jungen=Junge Kunden=Kunde Heiden=Heide Erben=Erbe
  Bauern=Bauer Nachbarn=Nachbar
NN Gen,Dat,Acc Sing Masc: Herrn=Herr
NN Dat Sing Neut | Nom,Gen,Dat,Acc Plur Neut: Herzen=Herz
NN Nom,Acc Sing Neut: Herz
NN Nom,Gen,Acc Plur Neut: Worte=Wort Wörter=Wort Bänder=Band Länder=Land Schilder=Schild Rechte=Recht Male=Mal
NN Dat Plur Neut: Worten=Wort Wörtern=Wort Bändern=Band Ländern=Land Schildern=Schild Rechten=Recht
NN Nom,Gen,Acc Plur Masc: Bände=Band Männer=Mann Orte=Ort Leiter Partikel
NN Dat Plur Masc: Bänden=Band Männern=Mann Orten=Ort Leitern=Leiter
NN Gen Sing Masc: Bandes=Band
NN Nom,Gen,Dat,Acc Plur Fem: Banken=Bank Bands=Band Steuern=Steuer Leitern=Leiter Mails=Mail E-Mails=E-Mail Partikel Apps=App
NN Nom,Gen,Dat,Acc Plur Masc: Jungs=Junge
NN Nom,Gen,Dat,Acc Plur Neut: Daten=Datum Medien=Medium

# Units keep their singular form after a number.
NN Nom,Gen,Dat,Acc Plur Masc: Euro Dollar Cent Pfennig Meter Kilometer Zentimeter Millimeter Liter Hektar
  Grad Fuß Mann Quadratmeter Quadratkilometer Yen Rubel Schilling
NN Nom,Gen,Dat,Acc Plur Neut: Prozent Promille Pfund Kilo Kilogramm Gramm Stück Mal Watt Volt Dutzend Glas Paar
NN Nom,Gen,Dat,Acc Plur Fem: Mark Uhr
NN Nom,Gen,Dat,Acc Sing,Plur Masc: km m cm mm ha l qm km² m² EUR
NN Nom,Gen,Dat,Acc Sing,Plur Neut: kg g mg
NN Nom,Gen,Dat,Acc Sing,Plur Fem: DM Mio.=Million Mrd.=Milliarde Nr.=Nummer Str.=Straße Min.=Minute
NN Nom,Gen,Dat,Acc Sing Masc,Fem: Dr. Prof.
NN Nom,Gen,Dat,Acc Sing Masc: Januar Jänner Februar März April Mai Juni Juli August September Oktober November
  Dezember

# --- Adjectives; a stem takes the adjective endings, and without one is an ADJD

ADJA Cmp @stem: besser=gut höher=hoch näher=nah größer=groß älter=alt ärmer=arm ärger=arg dümmer=dumm
  gesünder=gesund gröber=grob härter=hart jünger=jung kälter=kalt klüger=klug kränker=krank kürzer=kurz
  länger=lang schärfer=scharf schwächer=schwach schwärzer=schwarz stärker=stark wärmer=warm
ADJA Sup @stem: best=gut höchst=hoch nächst=nah größt=groß ältest=alt ärmst=arm ärgst=arg dümmst=dumm
  gesündest=gesund gröbst=grob härtest=hart jüngst=jung kältest=kalt klügst=klug kränkst=krank kürzest=kurz
  längst=lang schärfst=scharf schwächst=schwach schwärzest=schwarz stärkst=stark wärmst=warm
ADJA Pos @stem: ander=anderer andr=anderer weiter=weiterer letzter=letzterer erster=ersterer selb=selber
  inner=innerer äußer=äußerer ober=oberer unter=unterer vorder=vorderer hinter=hinterer mittler=mittlerer
  link=linker besonder=besonderer erst=erster zweit=zweiter dritt=dritter viert=vierter fünft=fünfter
  sechst=sechster siebt=siebter siebent=siebenter acht=achter neunt=neunter zehnt=zehnter elft=elfter
  zwölft=zwölfter zwanzigst=zwanzigster hundertst=hundertster tausendst=tausendster letzt=letzter
  nächst=nächster vorig=voriger recht übrig sogenannt befindlich steinig
ADJA Gen Plur Strong Pos: zweier=zwei dreier=drei
ADJA,ADJD Pos: lila rosa prima super klasse spitze top extra orange beige pink okay ok halb ganz
ADJA Pos: sog.=sogenannt
ADJD Pos: egal schade pleite quitt leid feind schuld gram barfuß zumute wert los nahe lange gewahr imstande
  vorhanden zufrieden bange öde
ADJD Sup: liebsten=gern ehesten=eher meisten=viel wenigsten=wenig
NN @stem: Beamt Gesandt Verwandt Vorgesetzt Angestellt Abgeordnet Jugendlich Vorsitzend

# --- Verb forms

VAFIN 1 Sing Ind Pres: hab=haben hab'=haben werd=werden
VAFIN 1,3 Sing Sub Past: wär=sein hätt=haben würd=werden
VAFIN 1,3 Sing Ind Past: ward=werden
VAFIN 2 Sing Sub Past: wärest=sein
VAFIN 2 Plur Sub Past: wäret=sein
VAFIN 3 Sing Ind Pres: is=sein
VAIMP 2 Sing Imp: hab=haben
# The subjunctive of mögen has become a verb of its own, and treebanks give it either mood.
VMFIN 1,3 Sing Ind Pres: möchte=mögen
VMFIN 1,3 Plur Ind Pres: möchten=mögen
VMFIN 1,3 Sing Sub Past: möcht=mögen könnt=können
VVFIN 1,3 Sing Ind Past: sandte=senden wandte=wenden schuf=schaffen hing=hängen schaffte=schaffen
# These verbs are weak when they have an object, and the dictionary has only their strong forms.
VVFIN 3 Sing Ind Pres: erschreckt=erschrecken schwellt=schwellen quellt=quellen
  hängte=hängen bewog=bewegen bewegte=bewegen wog=wiegen erschrak=erschrecken schliff=schleifen wich=weichen
VVFIN 1,3 Plur Sub Past: ständen=stehen stünden=stehen
VVFIN 1,3 Sing Sub Past: stände=stehen stünde=stehen bräuchte=brauchen
VVIMP 2 Sing Imp: siehe=sehen
VVFIN 1,3 Plur Ind Past: sandten=senden wandten=wenden schufen=schaffen hingen=hängen schafften=schaffen
  hängten=hängen bewogen=bewegen bewegten=bewegen wogen=wiegen erschraken=erschrecken wichen=weichen

# --- Names

@name-masculine -: Nom,Gen,Dat,Acc Sing Masc
@name-masculine -s: Gen Sing Masc
@name-feminine -: Nom,Gen,Dat,Acc Sing Fem
@name-feminine -s: Gen Sing Fem
@name-neuter -: Nom,Gen,Dat,Acc Sing Neut
@name-neuter -s: Gen Sing Neut

NE @name-masculine: Adam Adolf Albert Albrecht Alexander Alfred Andreas Anton Arthur August Axel Ben Benjamin
  Bernd Bernhard Bill Bruno Carl Charles Christian Christoph Christus Daniel David Dieter Dirk Donald Eduard Emil
  Erich Ernst Erwin Eugen Felix Ferdinand Florian Frank Franz Friedrich Fritz Georg George Gerd Gerhard Gottfried
  Günter Günther Gustav Hans Harald Harry Heinrich Heinz Helmut Henry Herbert Hermann Holger Horst Hugo Jack Jakob
  James Jan Jens Jesus Joachim Johann Johannes John Jonas Jörg Josef Joseph Julius Jürgen Karl Klaus Konrad Kurt
  Lars Leo Leon Leopold Louis Ludwig Lukas Manfred Marco Mario Markus Martin Matthias Max Maximilian Michael
  Moritz Napoleon Nikolaus Norbert Oliver Oskar Otto Patrick Paul Peter Philipp Rainer Ralf Reinhard Richard
  Robert Roland Rolf Rudolf Sebastian Siegfried Simon Stefan Stephan Sven Theodor Thomas Tim Tobias Tom Ulrich
  Uwe Walter Werner Wilhelm William Willy Wolfgang
  Rhein Main Neckar Inn Nil Amazonas Atlantik Pazifik Irak Iran Jemen Libanon Sudan Kongo Balkan Harz Schwarzwald
  Bodensee Himalaya Mars Jupiter Saturn Vatikan
NE @name-feminine: Andrea Angela Anja Anke Anna Anne Barbara Birgit Brigitte Charlotte Christa Christina Christine
  Clara Claudia Elena Elisabeth Elke Emma Erika Eva Franziska Gabriele Gisela Greta Hanna Hannah Heike Helena Helga
  Inge Ingrid Jana Johanna Julia Karin Katharina Katja Katrin Laura Lea Lena Lisa Luise Margarete Maria Marie
  Marion Martha Martina Mary Mia Monika Nicole Nina Petra Renate Ruth Sabine Sandra Sarah Silke Sofia Sophia Sophie
  Stefanie Susanne Tanja Ulrike Ursula Ute Victoria
  Schweiz Türkei Ukraine Slowakei Mongolei Sowjetunion Donau Elbe Oder Weser Mosel Saale Spree Isar Ruhr Themse
  Wolga Nordsee Ostsee Sahara Antarktis Arktis Karibik Pfalz Steiermark Krim EU UNO NATO Nato DDR BRD SPD CDU CSU
  FDP ARD
NE @name-neuter: Afghanistan Afrika Ägypten Albanien Algerien Amerika Argentinien Asien Äthiopien Australien
  Belgien Bosnien Brasilien Bulgarien Chile China Dänemark Deutschland England Estland Europa Finnland Frankreich
  Griechenland Großbritannien Holland Indien Indonesien Irland Island Israel Italien Japan Jugoslawien Kanada
  Kenia Kolumbien Korea Kroatien Kuba Lettland Liechtenstein Litauen Luxemburg Marokko Mexiko Neuseeland Nigeria
  Nordamerika Norwegen Österreich Pakistan Palästina Peru Polen Portugal Preußen Rumänien Russland Schottland
  Schweden Serbien Slowenien Spanien Südafrika Südamerika Syrien Thailand Tschechien Tunesien Ungarn Vietnam
  Bayern Brandenburg Hessen Niedersachsen Sachsen Thüringen Tirol Württemberg Westfalen Schwaben Franken Baden
  Saarland Rheinland Aachen Amsterdam Athen Augsburg Basel Berlin Bern Bielefeld Bochum Bonn Braunschweig Bremen
  Brüssel Budapest Dortmund Dresden Duisburg Düsseldorf Erfurt Essen Frankfurt Freiburg Genf Göttingen Graz Halle
  Hamburg Hannover Heidelberg Innsbruck Istanbul Jena Jerusalem Karlsruhe Kassel Kiel Köln Leipzig Linz London
  Lübeck Madrid Magdeburg Mainz Mannheim Moskau München Münster Nürnberg Paris Peking Potsdam Prag Rom Rostock
  Salzburg Stuttgart Tokio Trier Tübingen Ulm Venedig Warschau Washington Weimar Wien Wiesbaden Würzburg Zürich
NE Nom,Gen,Dat,Acc Plur: USA Alpen Anden Philippinen Pyrenäen UN
NE Nom,Gen,Acc Plur: Niederlande
NE Dat Plur: Niederlanden=Niederlande

# Particles inside names
NE: de van da di del della du la le bin ibn al el
