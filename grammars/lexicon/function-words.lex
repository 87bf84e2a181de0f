# The closed word classes. docs/lexicon.md explains the notation.

# --- Endings

@strong -er: Nom Sing Masc | Gen,Dat Sing Fem | Gen Plur
@strong -e: Nom,Acc Sing Fem | Nom,Acc Plur
@strong -es: Nom,Acc Sing Neut | Gen Sing Masc,Neut
@strong -em: Dat Sing Masc,Neut
@strong -en: Acc Sing Masc | Dat Plur

@strong-singular -er: Nom Sing Masc | Gen,Dat Sing Fem
@strong-singular -e: Nom,Acc Sing Fem
@strong-singular -es: Nom,Acc Sing Neut | Gen Sing Masc,Neut
@strong-singular -em: Dat Sing Masc,Neut
@strong-singular -en: Acc Sing Masc

@strong-plural -e: Nom,Acc Plur
@strong-plural -er: Gen Plur
@strong-plural -en: Dat Plur

# What a word can be after an article, beyond its strong forms.
@weak -e: Nom Sing Masc | Nom,Acc Sing Neut
@weak -en: Gen,Dat Sing Masc,Fem,Neut | Nom,Gen,Acc Plur

@ein -: Nom Sing Masc | Nom,Acc Sing Neut
@ein -e: Nom,Acc Sing Fem
@ein -er: Gen,Dat Sing Fem
@ein -es: Gen Sing Masc,Neut
@ein -em: Dat Sing Masc,Neut
@ein -en: Acc Sing Masc

# --- Articles

ART Nom Sing Masc Weak | Gen,Dat Sing Fem Weak | Gen Plur Weak: der
ART Nom,Acc Sing Fem Weak | Nom,Acc Plur Weak: die=der
ART Nom,Acc Sing Neut Weak: das=der
ART Gen Sing Masc,Neut Weak: des=der
ART Dat Sing Masc,Neut Weak: dem=der
ART Acc Sing Masc Weak | Dat Plur Weak: den=der
ART @ein Mixed: ein
ART Nom,Acc Sing Fem Mixed: ne=ein 'ne=ein
ART Gen,Dat Sing Fem Mixed: ner=ein 'ner=ein
ART Dat Sing Masc,Neut Mixed: nem=ein 'nem=ein
ART Acc Sing Masc Mixed: nen=ein 'nen=ein 'n=ein
ART Nom Sing Masc Mixed | Nom,Acc Sing Neut Mixed: 'n=ein

# --- Demonstrative and relative pronouns

PDS,PRELS Nom Sing Masc | Dat Sing Fem: der
PDS,PRELS Nom,Acc Sing Fem | Nom,Acc Plur: die=der
PDS,PRELS Nom,Acc Sing Neut: das=der
PDS,PRELS Dat Sing Masc,Neut: dem=der
PDS,PRELS Acc Sing Masc: den=der
PDS,PRELS Dat Plur: denen=der
PDS,PRELS,PDAT,PRELAT Gen Sing Masc,Neut: dessen=der
PDS,PRELS,PDAT,PRELAT Gen Sing Fem | Gen Plur: deren=der
PDS,PRELS Gen Plur: derer=der
PDAT @strong Weak: dies=dieser jen=jener
PDS @strong: dies=dieser jen=jener
PDAT Gen Sing Masc,Neut Weak: diesen=dieser
PDS,PDAT Nom,Acc Sing Neut: dies=dieser
PDAT,PDS Nom Sing Masc Weak: derselbe derjenige
PDAT,PDS Nom,Acc Sing Fem Weak: dieselbe=derselbe diejenige=derjenige
PDAT,PDS Nom,Acc Sing Neut Weak: dasselbe=derselbe dasjenige=derjenige
PDAT,PDS Gen Sing Masc,Neut Weak: desselben=derselbe desjenigen=derjenige
PDAT,PDS Dat Sing Masc,Neut Weak: demselben=derselbe demjenigen=derjenige
PDAT,PDS Acc Sing Masc Weak | Dat Plur Weak: denselben=derselbe denjenigen=derjenige
PDAT,PDS Gen,Dat Sing Fem Weak | Gen Plur Weak: derselben=derselbe derjenigen=derjenige
PDAT,PDS Nom,Acc Plur Weak: dieselben=derselbe diejenigen=derjenige
PRELS,PWS @strong: welch=welcher

# --- Interrogatives

PWAT @strong Weak: welch=welcher
PWAT: welch wessen wieviel
PWAT @strong-plural: wieviel
PWS Nom Sing Masc: wer
PWS Gen Sing: wessen=wer
PWS Dat Sing Masc: wem=wer
PWS Acc Sing Masc: wen=wer
PWS,PRELS,PIS Nom,Acc Sing Neut: was
PWS Dat Sing Neut: was
PWS: wieviel
PWAV: wann warum weshalb weswegen wie wieso wo woher wohin wobei wodurch wofür wogegen womit wonach
  woran worauf woraufhin woraus worin worüber worum worunter wovon wovor wozu inwiefern inwieweit wieweit
  wohingegen

# --- Personal, reflexive and possessive pronouns

PPER 1 Sing Nom: ich
PPER,PRF 1 Sing Dat: mir=ich
PPER,PRF 1 Sing Acc: mich=ich
PPER 2 Sing Nom: du
PPER,PRF 2 Sing Dat: dir=du
PPER,PRF 2 Sing Acc: dich=du
PPER 3 Sing Masc Nom: er
PPER 3 Sing Masc,Neut Dat: ihm=er
PPER 3 Sing Masc Acc: ihn=er
PPER 3 Sing Fem Nom,Acc | 3 Plur Nom,Acc: sie
PPER 3 Sing Fem Dat: ihr=sie
PPER 3 Sing Neut Nom,Acc: es 's=es
PPER 1 Plur Nom: wir
PPER,PRF 1 Plur Dat,Acc: uns=wir
PPER 2 Plur Nom: ihr
PPER,PRF 2 Plur Dat,Acc: euch=ihr
PPER 3 Plur Dat: ihnen=sie
PRF 3 Sing,Plur Dat,Acc: sich
PRF Plur Dat,Acc: einander
PPOSAT @ein Mixed: mein dein sein ihr unser euer
PPOSAT @strong-plural Mixed: mein dein sein ihr unser euer eur=euer unsr=unser
PPOSAT Nom,Acc Sing Fem Mixed: eure=euer unsre=unser
PPOSAT Gen,Dat Sing Fem Mixed: eurer=euer unsrer=unser
PPOSAT Gen Sing Masc,Neut Mixed: eures=euer unsres=unser
PPOSAT Dat Sing Masc,Neut Mixed: eurem=euer unsrem=unser unserm=unser
PPOSAT Acc Sing Masc Mixed: euren=euer unsren=unser unsern=unser
PPOSS @strong: mein dein sein ihr unser eur=euer
PPOSS Nom,Acc Sing Neut: meins=mein deins=dein seins=sein

# --- Indefinites

PIAT @ein Mixed: kein irgendein
PIAT @strong-plural Mixed: kein
PIAT @strong Weak: all=alle jeglich=jeglicher sämtlich irgendwelch=irgendwelcher
PIAT @strong-singular Weak: jed=jeder jedwed=jedweder
PIAT Gen Sing Masc,Neut Weak: jeden=jeder allen=alle
PIAT @strong: einig=einige etlich=etliche manch=mancher solch viel wenig
PIAT @strong-plural: mehrer=mehrere beid=beide
PIAT,PIS @weak: beid=beide viel wenig meist wenigst=wenig solch
PIAT,PIS Nom,Acc Sing Fem | Acc Sing Masc | Dat Plur: meiste=meist meisten=meist wenigsten=wenig
PIAT: all=alle manch=mancher solch viel wenig mehr weniger etwas genug nichts lauter allerlei keinerlei
  mancherlei vielerlei zweierlei derlei allerhand paar bisschen soviel zuviel genügend ebensoviel
PIS @strong: all=alle einig=einige etlich=etliche manch=mancher solch viel wenig kein=keiner ander=anderer
  sämtlich irgendwelch=irgendwelcher
PIS @strong-singular: ein=einer jed=jeder irgendein=irgendeiner jeglich=jeglicher
PIS @strong-plural: mehrer=mehrere beid=beide
PIS @weak: ander=anderer ein=einer
PIS Nom,Acc Sing Neut: eins=einer keins=keiner beides=beide
PIS Dat Sing Neut: beidem=beide
PIS Nom,Dat,Acc Sing Neut: etwas nichts nix=nichts irgendetwas irgendwas sowas viel wenig mehr weniger
  genug soviel zuviel bisschen allerlei allerhand dergleichen
PIS Nom,Dat,Acc Plur: paar
PIS Nom Sing: man irgendwer unsereins
PIS Nom,Dat,Acc Sing: jemand niemand irgendjemand jedermann
PIS Dat Sing: jemandem=jemand niemandem=niemand irgendjemandem=irgendjemand irgendwem=irgendwer
PIS Acc Sing: jemanden=jemand niemanden=niemand irgendjemanden=irgendjemand irgendwen=irgendwer
PIS Gen Sing: jemandes=jemand niemandes=niemand jedermanns=jedermann

# --- Adpositions

APPR Dat: aus außer bei entgegen entsprechend gegenüber gemäß mit mitsamt nach nebst samt seit von zu nahe
APPR Acc: bis durch für gegen ohne um wider gen je per pro via kontra contra versus vs. betreffend
APPR Dat,Acc: ab an auf hinter in neben über unter vor zwischen
APPR Dat: per pro via
APPR Gen,Dat: binnen dank entlang laut mangels mittels statt anstatt trotz während wegen einschließlich
  inklusive inkl.=inklusive exklusive zuzüglich zzgl.=zuzüglich abzüglich innerhalb plus minus längs
APPR Gen: abseits angesichts anhand anlässlich anstelle aufgrund ausschließlich außerhalb beiderseits
  bezüglich bzgl.=bezüglich diesseits fernab hinsichtlich infolge inmitten jenseits kraft mithilfe namens
  oberhalb seitens ungeachtet unterhalb unweit vonseiten zugunsten zulasten zuungunsten zwecks nördlich
  südlich östlich westlich nordöstlich nordwestlich südöstlich südwestlich vorbehaltlich zeit
APPO Dat: entgegen gegenüber gemäß nach zufolge zuliebe entsprechend
APPO Gen: wegen halber
APPO Acc: entlang hindurch über
APZR: an aus her herum hin hinaus hinweg willen vorbei heraus entlang hindurch hinein zu ab auf
APPRART Dat Sing Masc,Neut Weak: am=an beim=bei im=in vom=von zum=zu hinterm=hinter überm=über unterm=unter
  vorm=vor aufm=auf
APPRART Dat Sing Fem Weak: zur=zu
APPRART Acc Sing Neut Weak: ans=an aufs=auf durchs=durch fürs=für hinters=hinter ins=in übers=über ums=um
  unters=unter vors=vor an's=an auf's=auf durch's=durch für's=für in's=in um's=um über's=über
APPRART Acc Sing Masc Weak: übern=über untern=unter hintern=hinter

# --- Conjunctions

KON: und oder aber denn sondern doch sowie sowohl entweder weder noch beziehungsweise bzw.=beziehungsweise
  jedoch respektive als wie bis & u.=und plus und/oder desto
KOUS: als bevor bis da damit dass ehe falls indem indes indessen insofern nachdem ob obgleich
  obschon obwohl obzwar seit seitdem sobald sodass sofern solange sooft soweit soviel während weil wenn
  wenngleich wie wiewohl wohingegen zumal je
KOUI: um ohne statt anstatt
KOKOM: als wie

# --- Particles

PTKZU: zu
PTKNEG: nicht
PTKA: zu am allzu
PTKANT: ja nein danke bitte doch nee nö jawohl okay ok
PTKVZ: ab an auf aus bei dar durch ein empor entgegen entlang fehl fern fest fort frei gegenüber heim her herab
  heran herauf heraus herbei herein herüber herum herunter hervor hin hinab hinauf hinaus hinein hinterher
  hinüber hinunter hinweg hinzu hoch inne kennen klar kund los mit nach nahe nieder preis ran rauf raus rein
  rüber rum runter statt stand teil über überein um umher unter vor voran voraus vorbei vorüber vorweg wahr weg
  weiter wider wieder zu zurecht zurück zusammen zuvor auseinander beiseite bereit bekannt dabei dazu daran
  davon dahin daher dagegen gleich gut leid offen sicher still übrig voll zugrunde zustande zugute zunichte
  aufrecht bevor einher hindurch gefangen kaputt schwer tot wett weh wohl da dran drauf fertig breit
  lahm näher verloren aneinander aufeinander durcheinander vorwärts rückwärts abwärts aufwärts
ITJ: ach aha ah äh ähm au aua oh oje hallo hi hey he hm hmm huch hurra juhu na naja nanu pfui pst tja tschüss
  ups wow haha oha ey amen bravo igitt o

# --- Adverbs

PAV: dabei dadurch dafür dagegen daher dahinter damit danach daneben daran darauf daraufhin daraus darin
  darüber darum darunter davon davor dazu dazwischen dran drauf draus drin drüber drum drunter hierauf hieraus
  hierbei hierdurch hierfür hiergegen hierin hiermit hiernach hierüber hierunter hiervon hierzu hieran außerdem
  deshalb deswegen trotzdem demnach demzufolge dementsprechend demgegenüber seitdem zudem stattdessen nichtsdestotrotz
  infolgedessen währenddessen unterdessen dahin
ADV: abends aber abermals allein alleine allemal allenfalls allerdings allesamt allzu alsbald also andererseits
  andernfalls anders anderswo anfangs anscheinend ansonsten auch auswärts außen bald beinahe beinah beisammen
  beispielsweise bereits besonders bestens bestenfalls bis bisher bislang bisweilen bitte bloß ca.=circa circa
  zirka da daheim dahin damals dann dato demnächst denn dennoch dereinst derart dermaßen derweil derzeit desto
  diesmal doch dort dorthin dorther draußen drinnen drüben droben durchaus durchweg eben ebenfalls ebenso eh
  ehedem ehemals eher eigens eigentlich einerseits einigermaßen einmal einst einstweilen endlich erst erstens
  erstmal erstmals etwa etwas ferner folglich fortan freilich ganz gar gegebenenfalls genauso genug gerade
  geradezu geradeaus gern gerne gestern gewiss gewissermaßen gleich gleichfalls gleichermaßen gleichsam gleichwohl
  grad halt her heraus herum heute heut heutzutage hier hierher hierhin hierzulande hin hinaus hinein hingegen
  hinten hinterher höchst höchstens hoffentlich immer immerhin immerzu indes indessen innen insbesondere
  insgeheim insgesamt insofern insoweit inzwischen irgend irgendwann irgendwie irgendwo irgendwohin ja je
  jedenfalls jederzeit jedoch jeher jemals jetzt jeweils jüngst kaum keinesfalls keineswegs kürzlich lange lang
  längst lediglich leider letztendlich letztens letztlich lieber links los mal manchmal mehr mehrmals meist
  meistens mindestens mit miteinander mithin mittags mitten mittlerweile mitunter morgen morgens nachher
  nachmittags nachts nahezu nämlich natürlich nebenan nebenbei neuerdings neulich nie niemals nimmer nirgends
  nirgendwo noch nochmal nochmals nun nunmehr nur oben obendrein offenbar oft öfter öfters oftmals ohnehin
  quasi recht rechts ringsum rund schließlich schlichtweg schon sehr seinerseits ihrerseits meinerseits seinerzeit
  seither selber selbst sicher sicherlich so sodann soeben sofort sogar sogleich somit sonst soweit sowieso
  sozusagen spätestens frühestens stets teils überall überaus überdies überhaupt übermorgen übrigens umso
  umsonst ungefähr unten unterwegs vergebens viel vielleicht vielmehr vielmals vorab voraus vorbei vorerst
  vorgestern vorher vorhin vormals vormittags vorn vorne vorwärts rückwärts abwärts aufwärts weg weitaus weiter
  weiterhin weithin wenig weniger wenigstens wieder wiederum wohl womöglich ziemlich zu zuallererst zudem zueinander
  zuerst zufolge zugleich zuhause zuletzt zumal zumeist zumindest zunächst zurück zurzeit zusammen zusehends
  zuvor zuweilen zwar zweifellos zweitens drittens zwischendurch über unter um gegen an ab zu nach vor durch aus
  auf einfach wirklich früher später äußerst gut nahe raus rein weitgehend vermutlich wahrscheinlich allmählich
  ausschließlich hauptsächlich namentlich fast samt ungern soviel solange zugegen zutiefst zuhauf beiseite
  alsdann allzeit allseits anbei anderweitig dahingegen desgleichen ebenda eingangs eilends gemeinhin hinab
  hinauf hinunter hinüber herab herauf herunter herüber hervor hinzu immerfort kurzum kurzerhand nachhause
  nebenher obenauf ohnedies rundum schlechthin seitwärts tags tagsüber unlängst vollends vornherein vorweg zeitlebens
  zuviel zuwenig online offline live extra super inne fort heim entlang umher herbei zugrunde zustande infrage
  montags dienstags mittwochs donnerstags freitags samstags sonntags werktags aneinander aufeinander auseinander
  beieinander durcheinander füreinander gegeneinander hintereinander ineinander nacheinander nebeneinander
  plötzlich tatsächlich offensichtlich genau unbedingt teilweise völlig ausnahmsweise normalerweise möglicherweise
  zunichte abseits jedesmal trotzdem
  übereinander untereinander voneinander z.B. z.T. u.a. d.h. bspw. usw. etc. evtl. ggf. v.a. u.U. i.d.R. vgl.

# --- Numerals

CARD: null eins zwei zwo drei vier fünf sechs sieben acht neun zehn elf zwölf hundert tausend anderthalb
  eineinhalb

# --- Punctuation and signs

$,: ,
$.: . ! ? ; \:
NN Nom,Gen,Dat,Acc Sing,Plur Neut: % ‰ ° °C
NN Nom,Gen,Dat,Acc Sing,Plur Masc: € $ £ §
