/** Written for Feldwerk to show each field, a fronted object, a separable verb, a passive and a question. */
export const SAMPLE_TEXT = `Den alten Leuchtturm hat die Gemeinde im Frühjahr verkauft, weil das Geld fehlte. \
Eine junge Bäckerin zog mit ihrem Kater dort ein. \
Jeden Morgen steigt sie die 112 Stufen hinauf und schaut aufs Meer. \
Die Fischer, die früh am Hafen arbeiten, bringen ihr frischen Hering. \
Dafür schenkt sie den Männern ein warmes Brot.

Im Herbst wurde das Dach von einem Sturm beschädigt. \
Wer soll die Reparatur bezahlen? \
Der Bürgermeister versprach, den Schaden bald zu prüfen. \
Als nach drei Wochen noch niemand gekommen war, halfen die Nachbarn. \
„Bringt eure Leitern mit!“, rief ein Zimmermann. \
Seitdem brennt im Turm wieder Licht.`;
