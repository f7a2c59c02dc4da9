<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>CaseReportWriter</name>
    <message>
        <source>PPG case report: %1</source>
        <translation>PPG-Fallbericht: %1</translation>
    </message>
    <message>
        <source>%1 at %2 Hz</source>
        <translation>%1 mit %2 Hz</translation>
    </message>
    <message>
        <source>subject %1</source>
        <translation>Person %1</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufzeichnung</translation>
    </message>
    <message>
        <source>Please note</source>
        <translation>Bitte beachten</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>%1 · recipe: %2 · codes: %3 · subjects: %4 · PPG encoder: %5 · ECG encoder: %6</source>
        <translation>%1 · Verfahren: %2 · Codes: %3 · Personen: %4 · PPG-Encoder: %5 · EKG-Encoder: %6</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Model identity</source>
        <translation>Modellkennung</translation>
    </message>
    <message>
        <source>C = %1 · excluded codes: %2 · excluded candidates: %3</source>
        <translation>C = %1 · ausgeschlossene Codes: %2 · ausgeschlossene Kandidaten: %3</translation>
    </message>
    <message>
        <source>Retrieval</source>
        <translation>Abruf</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Übereinstimmung</translation>
    </message>
    <message>
        <source>Edits</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>%1. The paper speed holds when printed at 100% on A4.</source>
        <translation>%1. Der Papiervorschub stimmt beim Druck mit 100&#xa0;% auf A4.</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>Erstellt</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Listed: %1 of %2. All are drawn.</source>
        <translation>Aufgelistet: %1 von %2. Gezeichnet sind alle.</translation>
    </message>
    <message>
        <source>Beats were added, moved or deleted by hand. A full square marks a beat that was placed, and an empty one a beat that was taken away.</source>
        <translation>Schläge wurden von Hand hinzugefügt, verschoben oder gelöscht. Ein volles Quadrat kennzeichnet einen gesetzten Schlag, ein leeres einen entfernten.</translation>
    </message>
    <message>
        <source>%1 (per beat, at lags of %2 ms and %3 ms)</source>
        <translation>%1 (je Schlag, bei einem Versatz von %2 ms bzw. %3 ms)</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>Evidenz</translation>
    </message>
    <message>
        <source>It describes the candidates, who are other people, and is no diagnosis of this person.</source>
        <translation>Sie beschreibt die Kandidaten, also andere Personen, und ist keine Diagnose dieser Person.</translation>
    </message>
    <message>
        <source>Lead: %1 · enrolled heartbeats: %2 · drawn from them: %3 · identity: %4</source>
        <translation>Ableitung: %1 · erfasste Herzschläge: %2 · daraus gezeichnet: %3 · Kennung: %4</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Person</translation>
    </message>
</context>
<context>
    <name>CaseText</name>
    <message>
        <source>showing a preview of this part while the rest is analysed</source>
        <translation>Vorschau dieses Abschnitts, der Rest wird noch analysiert</translation>
    </message>
    <message>
        <source>no pulses were found</source>
        <translation>keine Pulswellen gefunden</translation>
    </message>
    <message>
        <source>beats: %1 (%2% usable)</source>
        <translation>Schläge: %1 (%2&#xa0;% verwertbar)</translation>
    </message>
    <message>
        <source>median %1/min</source>
        <translation>Median %1/min</translation>
    </message>
    <message>
        <source>The model was trained on this subject, so the pseudo-ECG may look better than it would for anyone else.</source>
        <translation>Das Modell wurde mit dieser Person trainiert. Das Pseudo-EKG kann daher besser aussehen als bei anderen Personen.</translation>
    </message>
    <message>
        <source>r with the true ECG: retrieved %1, mean beat %2</source>
        <translation>r mit dem echten EKG: abgerufen %1, Mittelwertschlag %2</translation>
    </message>
    <message>
        <source>Beat %1 · %2</source>
        <translation>Schlag %1 · %2</translation>
    </message>
    <message>
        <source>%1 · token %2</source>
        <translation>%1 · Token %2</translation>
    </message>
    <message>
        <source>Placed by hand.</source>
        <translation>Von Hand gesetzt.</translation>
    </message>
    <message>
        <source>Quality %1.</source>
        <translation>Qualität %1.</translation>
    </message>
    <message>
        <source>True ECG: r %1, mean beat %2.</source>
        <translation>Echtes EKG: r %1, Mittelwertschlag %2.</translation>
    </message>
    <message>
        <source>Too poor to use: these candidates are not in the pseudo-ECG.</source>
        <translation>Nicht verwertbar: Diese Kandidaten gehen nicht in das Pseudo-EKG ein.</translation>
    </message>
    <message>
        <source>Far from its code: the model knows few pulses like this one.</source>
        <translation>Fern von seinem Code: Das Modell kennt nur wenige solche Pulswellen.</translation>
    </message>
    <message>
        <source>Its token is rare in this recording.</source>
        <translation>Sein Token ist in dieser Aufzeichnung selten.</translation>
    </message>
    <message>
        <source>This token is empty or excluded, so all candidates are borrowed.</source>
        <translation>Dieses Token ist leer oder ausgeschlossen, daher sind alle Kandidaten geliehen.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1: %2 of this beat&apos;s candidates, and %3 of the whole memory.</source>
        <translation>%1: %2 der Kandidaten dieses Schlags und %3 des ganzen Speichers.</translation>
    </message>
    <message>
        <source>%1: stretch %2 of %3, from %4 to %5. Beats: %6. Share of their candidates: %7; of the whole memory: %8.</source>
        <translation>%1: Abschnitt %2 von %3, von %4 bis %5. Schläge: %6. Anteil ihrer Kandidaten: %7; des ganzen Speichers: %8.</translation>
    </message>
    <message>
        <source>%1: stretches in which at least %2 of the candidates have it: %3, lasting %4 in all. Base rate %5, AUROC %6.</source>
        <translation>%1: Abschnitte, in denen mindestens %2 der Kandidaten dies zeigen: %3, zusammen %4. Basisrate %5, AUROC %6.</translation>
    </message>
    <message>
        <source>r with the true ECG where not enrolled: %1, their median beat %2</source>
        <translation>r mit dem echten EKG, wo nicht erfasst: %1, Medianschlag %2</translation>
    </message>
    <message>
        <source>True ECG: r %1, median beat %2.</source>
        <translation>Echtes EKG: r %1, Medianschlag %2.</translation>
    </message>
    <message>
        <source>Enrolled, so it is not scored.</source>
        <translation>Erfasst und daher nicht bewertet.</translation>
    </message>
</context>
<context>
    <name>CodeText</name>
    <message>
        <source>good</source>
        <translation>gut</translation>
    </message>
    <message>
        <source>doubtful</source>
        <translation>fraglich</translation>
    </message>
    <message>
        <source>excluded</source>
        <translation>ausgeschlossen</translation>
    </message>
    <message>
        <source>Patches: %1 · subjects: %2 · %3% from %4</source>
        <translation>Ausschnitte: %1 · Personen: %2 · %3&#xa0;% von %4</translation>
    </message>
</context>
<context>
    <name>CodebookFeature</name>
    <message>
        <source>Codebook</source>
        <translation>Codebuch</translation>
    </message>
    <message>
        <source>Save c&amp;urated model…</source>
        <translation>&amp;Kuratiertes Modell speichern…</translation>
    </message>
    <message>
        <source>Remo&amp;ve subject…</source>
        <translation>&amp;Person entfernen…</translation>
    </message>
    <message>
        <source>Export model for s&amp;haring…</source>
        <translation>Modell zur &amp;Weitergabe exportieren…</translation>
    </message>
    <message>
        <source>Export &amp;audit table…</source>
        <translation>&amp;Audit-Tabelle exportieren…</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Eingabetaste</translation>
    </message>
    <message>
        <source>From a code to its candidates; from a candidate to its recording</source>
        <translation>Vom Code zu seinen Kandidaten; vom Kandidaten zu seiner Aufzeichnung</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Back to the table of codes</source>
        <translation>Zurück zur Tabelle der Codes</translation>
    </message>
    <message>
        <source>Arrows, +, -, 0</source>
        <translation>Pfeiltasten, +, -, 0</translation>
    </message>
    <message>
        <source>On the map: move between codes, zoom, show all</source>
        <translation>In der Karte: Code wechseln, zoomen, alles anzeigen</translation>
    </message>
    <message>
        <source>The model names no file for %1: it is simulated, or its path was dropped for sharing.</source>
        <translation>Das Modell nennt für %1 keine Datei: Die Messung ist simuliert, oder ihr Pfad wurde für die Weitergabe entfernt.</translation>
    </message>
    <message>
        <source>This candidate came from %1, which is not there now.</source>
        <translation>Dieser Kandidat stammt aus %1. Die Datei ist dort nicht mehr vorhanden.</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>%1 wird gespeichert</translation>
    </message>
    <message>
        <source>Export audit table</source>
        <translation>Audit-Tabelle exportieren</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>Model su&amp;mmary…</source>
        <translation>Modell&amp;übersicht…</translation>
    </message>
    <message>
        <source>Model summary</source>
        <translation>Modellübersicht</translation>
    </message>
</context>
<context>
    <name>EvidenceText</name>
    <message>
        <source>Irregular</source>
        <translation>Irregulär</translation>
    </message>
    <message>
        <source>Ectopic</source>
        <translation>Ektop</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Verborgen</translation>
    </message>
    <message>
        <source>Wide</source>
        <translation>Breit</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>a PPG cannot tell</source>
        <translation>im PPG nicht erkennbar</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>Unknown: this model stores no findings. Train it again to get them.</source>
        <translation>Unbekannt: Dieses Modell speichert keine Befunde. Trainieren Sie es dafür neu.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 of these %2 heartbeats came from an irregular rhythm with no P wave; %3 in 100 do in the whole memory.</source>
        <translation>%1 dieser %2 Herzschläge stammen aus einem unregelmäßigen Rhythmus ohne P-Welle; im ganzen Speicher sind es %3 von 100.</translation>
    </message>
    <message>
        <source>%1 of these %2 heartbeats were ectopic; %3 in 100 are in the whole memory.</source>
        <translation>%1 dieser %2 Herzschläge waren ektop; im ganzen Speicher sind es %3 von 100.</translation>
    </message>
    <message>
        <source>%1 of these %2 heartbeats were followed by one that gave no pulse; %3 in 100 are in the whole memory.</source>
        <translation>Auf %1 dieser %2 Herzschläge folgte einer ohne Puls; im ganzen Speicher sind es %3 von 100.</translation>
    </message>
    <message>
        <source>%1 of these %2 heartbeats had a wide QRS; %3 in 100 do in the whole memory.</source>
        <translation>%1 dieser %2 Herzschläge hatten einen breiten QRS; im ganzen Speicher sind es %3 von 100.</translation>
    </message>
    <message>
        <source>%1 The memory holds it in %2 of its heartbeats, from %3 people.</source>
        <translation>%1 Der Speicher enthält dies in %2 seiner Herzschläge, von %3 Personen.</translation>
    </message>
</context>
<context>
    <name>ExperimentsFeature</name>
    <message>
        <source>Experiments</source>
        <translation>Experimente</translation>
    </message>
    <message>
        <source>Reading the history</source>
        <translation>Verlauf wird gelesen</translation>
    </message>
    <message>
        <source>Experiments need a model. Open or train one first.</source>
        <translation>Experimente benötigen ein Modell. Öffnen oder trainieren Sie zuerst eines.</translation>
    </message>
    <message>
        <source>Finished: %1. See the Experiments tab.</source>
        <translation>Abgeschlossen: %1. Siehe Reiter „Experimente“.</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 wurde gespeichert.</translation>
    </message>
    <message>
        <source>Export results</source>
        <translation>Ergebnisse exportieren</translation>
    </message>
    <message>
        <source>PDF report (*.pdf);;LaTeX tables (*.tex);;CSV table (*.csv);;JSON (*.json)</source>
        <translation>PDF-Bericht (*.pdf);;LaTeX-Tabellen (*.tex);;CSV-Tabelle (*.csv);;JSON (*.json)</translation>
    </message>
    <message>
        <source>Save predictions</source>
        <translation>Vorhersagen speichern</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>Save probe</source>
        <translation>Klassifikator speichern</translation>
    </message>
    <message>
        <source>Probe (*.json)</source>
        <translation>Klassifikator (*.json)</translation>
    </message>
    <message>
        <source>Delete the selected runs, with their probes? This cannot be undone.</source>
        <translation>Die ausgewählten Läufe samt ihren Klassifikatoren löschen? Dies lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>A run could not be added to the history, and is gone when you quit. Export it to keep it.</source>
        <translation>Ein Lauf konnte nicht in den Verlauf aufgenommen werden und geht beim Beenden verloren. Exportieren Sie ihn, um ihn zu behalten.</translation>
    </message>
</context>
<context>
    <name>ImportFeature</name>
    <message>
        <source>&amp;Import settings…</source>
        <translation>&amp;Importeinstellungen…</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>%1 wird geöffnet</translation>
    </message>
    <message>
        <source>Previewing</source>
        <translation>Vorschau wird erstellt</translation>
    </message>
</context>
<context>
    <name>MapColors</name>
    <message>
        <source>The colours of the recording&apos;s token lane</source>
        <translation>Die Farben der Token-Spur der Aufzeichnung</translation>
    </message>
    <message>
        <source>has a note</source>
        <translation>mit Notiz</translation>
    </message>
    <message>
        <source>No code has a value in this column.</source>
        <translation>Kein Code hat in dieser Spalte einen Wert.</translation>
    </message>
</context>
<context>
    <name>PatchPainter</name>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>this pulse</source>
        <translation>diese Pulswelle</translation>
    </message>
    <message>
        <source>its code, decoded</source>
        <translation>ihr Code, decodiert</translation>
    </message>
    <message>
        <source>%1 borrowed</source>
        <translation>geliehen: %1</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>no. %1</source>
        <translation>Nr. %1</translation>
    </message>
    <message>
        <source>PPG, 1 s · members drawn: %1</source>
        <translation>PPG, 1 s · gezeigte Pulswellen: %1</translation>
    </message>
    <message>
        <source>decoded</source>
        <translation>decodiert</translation>
    </message>
    <message>
        <source>beat</source>
        <translation>Schlag</translation>
    </message>
    <message>
        <source>candidate</source>
        <translation>Kandidat</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 of this token</source>
        <translation>%1 von diesem Token</translation>
    </message>
    <message>
        <source>%1 personal</source>
        <translation>persönlich: %1</translation>
    </message>
</context>
<context>
    <name>RecordingFeature</name>
    <message>
        <source>No recording is open</source>
        <translation>Keine Aufzeichnung geöffnet</translation>
    </message>
    <message>
        <source>Open a PPG file, or drop one on this window, to see its pulses, tokens and pseudo-ECG.</source>
        <translation>Öffnen Sie eine PPG-Datei oder ziehen Sie eine in dieses Fenster, um ihre Pulswellen, ihre Tokens und ihr Pseudo-EKG zu sehen.</translation>
    </message>
    <message>
        <source>Open recording…</source>
        <translation>Aufzeichnung öffnen…</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufzeichnung</translation>
    </message>
    <message>
        <source>Wheel, drag</source>
        <translation>Mausrad, Ziehen</translation>
    </message>
    <message>
        <source>Scroll</source>
        <translation>Scrollen</translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation>Strg+Mausrad</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoomen</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Umschalt+Ziehen</translation>
    </message>
    <message>
        <source>Ctrl+click</source>
        <translation>Strg+Klick</translation>
    </message>
    <message>
        <source>Add a beat</source>
        <translation>Schlag hinzufügen</translation>
    </message>
    <message>
        <source>Drag the selected peak</source>
        <translation>Ausgewählten Gipfel ziehen</translation>
    </message>
    <message>
        <source>Move the beat</source>
        <translation>Schlag verschieben</translation>
    </message>
    <message>
        <source>Case re&amp;port as PDF…</source>
        <translation>Fallbericht als &amp;PDF…</translation>
    </message>
    <message>
        <source>&amp;Export pseudo-ECG or beats…</source>
        <translation>Pseudo-EKG oder Schläge &amp;exportieren…</translation>
    </message>
    <message>
        <source>%1 was not saved, because the analysis did not finish.</source>
        <translation>%1 wurde nicht gespeichert, weil die Analyse nicht abgeschlossen wurde.</translation>
    </message>
    <message>
        <source>Save case report</source>
        <translation>Fallbericht speichern</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF-Dokument (*.pdf)</translation>
    </message>
    <message>
        <source>Traces as EDF+ (*.edf);;Traces as WFDB (*.hea);;Beat table (*.csv);;Everything, with embeddings, as HDF5 (*.h5)</source>
        <translation>Kurven als EDF+ (*.edf);;Kurven als WFDB (*.hea);;Tabelle der Schläge (*.csv);;Alles, mit Embeddings, als HDF5 (*.h5)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Measure with the calipers, or select a span</source>
        <translation>Mit dem Messzirkel messen oder einen Bereich auswählen</translation>
    </message>
</context>
<context>
    <name>ReportPages</name>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
</context>
<context>
    <name>StudyFeature</name>
    <message>
        <source>Study</source>
        <translation>Studie</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Eingabetaste</translation>
    </message>
    <message>
        <source>Open the chosen recording</source>
        <translation>Gewählte Aufzeichnung öffnen</translation>
    </message>
    <message>
        <source>Open &amp;folder…</source>
        <translation>&amp;Ordner öffnen…</translation>
    </message>
    <message>
        <source>Open folder…</source>
        <translation>Ordner öffnen…</translation>
    </message>
    <message>
        <source>Sort and review all the recordings of a study.</source>
        <translation>Alle Aufzeichnungen einer Studie sortieren und sichten.</translation>
    </message>
    <message>
        <source>Refresh study</source>
        <translation>Studie aktualisieren</translation>
    </message>
    <message>
        <source>Close study</source>
        <translation>Studie schließen</translation>
    </message>
    <message>
        <source>Export study table…</source>
        <translation>Studientabelle exportieren…</translation>
    </message>
    <message>
        <source>Export table…</source>
        <translation>Tabelle exportieren…</translation>
    </message>
    <message>
        <source>Note on the recording…</source>
        <translation>Notiz zur Aufzeichnung…</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Flag the recording</source>
        <translation>Aufzeichnung markieren</translation>
    </message>
    <message>
        <source>⚑ Flagged</source>
        <translation>⚑ Markiert</translation>
    </message>
    <message>
        <source>Mark the recording as seen</source>
        <translation>Aufzeichnung als gesehen vermerken</translation>
    </message>
    <message>
        <source>✓ Seen</source>
        <translation>✓ Gesehen</translation>
    </message>
    <message>
        <source>Previous recording of the study</source>
        <translation>Vorige Aufzeichnung der Studie</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Next recording of the study</source>
        <translation>Nächste Aufzeichnung der Studie</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>This is the end of the worklist.</source>
        <translation>Hier endet die Arbeitsliste.</translation>
    </message>
    <message>
        <source>This is the start of the worklist.</source>
        <translation>Hier beginnt die Arbeitsliste.</translation>
    </message>
    <message>
        <source>Note on the recording</source>
        <translation>Notiz zur Aufzeichnung</translation>
    </message>
    <message>
        <source>Export study table</source>
        <translation>Studientabelle exportieren</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
</context>
<context>
    <name>StudyPainter</name>
    <message>
        <source>Evidence</source>
        <translation>Evidenz</translation>
    </message>
    <message>
        <source>other people&apos;s beats</source>
        <translation>Schläge anderer</translation>
    </message>
    <message>
        <source>base rate</source>
        <translation>Basisrate</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>There is not enough memory for this job.</source>
        <translation>Für diesen Auftrag reicht der Arbeitsspeicher nicht aus.</translation>
    </message>
    <message>
        <source>The job stopped for an unknown reason.</source>
        <translation>Der Auftrag wurde aus unbekanntem Grund beendet.</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>the field &quot;PPG channel&quot;</source>
        <translation>dem Feld „PPG-Kanal“</translation>
    </message>
    <message>
        <source>the field &quot;ECG channel&quot;</source>
        <translation>dem Feld „EKG-Kanal“</translation>
    </message>
    <message>
        <source>the field &quot;Sampling rate&quot;</source>
        <translation>dem Feld „Abtastrate“</translation>
    </message>
    <message>
        <source>a segment number</source>
        <translation>die Segmentnummer</translation>
    </message>
    <message>
        <source>the field &quot;Positive label&quot;</source>
        <translation>Feld „Positives Label“</translation>
    </message>
    <message>
        <source>the field &quot;Clock offsets&quot;</source>
        <translation>Feld „Zeitversatz der Uhren“</translation>
    </message>
    <message>
        <source>the box &quot;Leave out subjects who are in the model&apos;s memory&quot;</source>
        <translation>Kästchen „Personen auslassen, die im Gedächtnis des Modells enthalten sind“</translation>
    </message>
    <message>
        <source>the processor, under Tools &gt; Preferences &gt; Device</source>
        <translation>„Prozessor (CPU)“ unter Extras &gt; Einstellungen &gt; Gerät</translation>
    </message>
    <message>
        <source>&quot;Use a file I already have&quot; in Downloads</source>
        <translation>„Vorhandene Datei verwenden“ unter Downloads</translation>
    </message>
    <message>
        <source>Tools &gt; Downloads</source>
        <translation>Extras &gt; Downloads</translation>
    </message>
    <message>
        <source>the field &quot;Subject table&quot;</source>
        <translation>Feld „Personentabelle“</translation>
    </message>
    <message>
        <source>&quot;Trust and run&quot; when the window asks</source>
        <translation>„Vertrauen und ausführen“, sobald das Fenster fragt</translation>
    </message>
</context>
<context>
    <name>TracePainter</name>
    <message>
        <source>%1 mm/s</source>
        <translation>%1 mm/s</translation>
    </message>
    <message>
        <source>flipped %1</source>
        <translation>%1 invertiert</translation>
    </message>
    <message>
        <source>PPG</source>
        <translation>PPG</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Token</translation>
    </message>
    <message>
        <source>%1 far</source>
        <translation>%1 fern</translation>
    </message>
    <message>
        <source>%1 rare</source>
        <translation>%1 selten</translation>
    </message>
    <message>
        <source>Pseudo-ECG</source>
        <translation>Pseudo-EKG</translation>
    </message>
    <message>
        <source>unitless</source>
        <translation>ohne Einheit</translation>
    </message>
    <message>
        <source>Simulated recording</source>
        <translation>Simulierte Aufzeichnung</translation>
    </message>
    <message>
        <source>Simulated model</source>
        <translation>Simuliertes Modell</translation>
    </message>
    <message>
        <source>± 1 SD</source>
        <translation>± 1 SD</translation>
    </message>
    <message>
        <source>true ECG %1 ms later</source>
        <translation>echtes EKG %1 ms später</translation>
    </message>
    <message>
        <source>True ECG</source>
        <translation>Echtes EKG</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 ms · %2/min</source>
        <translation>%1 ms · %2/min</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>per min</source>
        <translation>pro min</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Ähnlichkeit</translation>
    </message>
    <message>
        <source>r per beat</source>
        <translation>r je Schlag</translation>
    </message>
    <message>
        <source>retrieved</source>
        <translation>abgerufen</translation>
    </message>
    <message>
        <source>mean beat</source>
        <translation>Mittelwertschlag</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Score</translation>
    </message>
    <message>
        <source>research</source>
        <translation>Forschung</translation>
    </message>
    <message>
        <source>Research output, not for diagnosis: %1</source>
        <translation>Forschungsergebnis, nicht zur Diagnose geeignet: %1</translation>
    </message>
    <message>
        <source>at its recorded time</source>
        <translation>zur aufgezeichneten Zeit</translation>
    </message>
    <message>
        <source>shifted %1 ms earlier, to meet its pulses</source>
        <translation>um %1 ms nach vorn zu seinen Pulsen verschoben</translation>
    </message>
    <message>
        <source>shifted %1 ms later, to meet its pulses</source>
        <translation>um %1 ms nach hinten zu seinen Pulsen verschoben</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>Evidenz</translation>
    </message>
    <message>
        <source>Share of the candidates, who are other people; base rate at the left</source>
        <translation>Anteil der Kandidaten (andere Personen); links die Basisrate</translation>
    </message>
    <message>
        <source>personal</source>
        <translation>persönlich</translation>
    </message>
    <message>
        <source>Simulated person</source>
        <translation>Simulierte Person</translation>
    </message>
    <message>
        <source>Drawn from this person&apos;s enrolled ECG. It cannot show what has changed since. Not for diagnosis.</source>
        <translation>Aus dem erfassten EKG dieser Person. Spätere Änderungen kann es nicht zeigen. Nicht zur Diagnose.</translation>
    </message>
    <message>
        <source>population</source>
        <translation>Population</translation>
    </message>
    <message>
        <source>%1 · U: use as this person&apos;s ECG</source>
        <translation>%1 · U: als EKG dieser Person verwenden</translation>
    </message>
    <message>
        <source>hidden beat?</source>
        <translation>verborgen?</translation>
    </message>
    <message>
        <source>enrolled, not scored</source>
        <translation>erfasst, nicht bewertet</translation>
    </message>
    <message>
        <source>median beat</source>
        <translation>Medianschlag</translation>
    </message>
</context>
<context>
    <name>WorklistText</name>
    <message>
        <source>all: %1</source>
        <translation>alle: %1</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Sichtung</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufzeichnung</translation>
    </message>
    <message>
        <source>Pulse rate over time</source>
        <translation>Puls im Verlauf</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Person</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Usable</source>
        <translation>Verwertbar</translation>
    </message>
    <message>
        <source>Pulse
/min</source>
        <translation>Puls
/min</translation>
    </message>
    <message>
        <source>Far from
model</source>
        <translation>Fern vom
Modell</translation>
    </message>
    <message>
        <source>r with
true ECG</source>
        <translation>r mit
echtem EKG</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>On import</source>
        <translation>Beim Import</translation>
    </message>
    <message>
        <source>The share of the recording&apos;s candidates with this finding. They are other people&apos;s heartbeats.</source>
        <translation>Der Anteil der Kandidaten dieser Aufzeichnung mit diesem Befund. Es sind Herzschläge anderer Menschen.</translation>
    </message>
    <message>
        <source>The range of the pulse rate from start to end, around its median. A finding&apos;s colour marks where many candidates have it, and grey marks poor signal.</source>
        <translation>Die Spanne des Pulses von Anfang bis Ende, um seinen Median. Die Farbe eines Befunds zeigt, wo viele Kandidaten ihn haben, und Grau zeigt schlechtes Signal.</translation>
    </message>
    <message>
        <source>The share of the time with a usable pulse</source>
        <translation>Der Anteil der Zeit mit verwertbarem Puls</translation>
    </message>
    <message>
        <source>The median pulse rate</source>
        <translation>Der Median des Pulses</translation>
    </message>
    <message>
        <source>The share of usable beats that lie farther from their code than 99% of the training beats did</source>
        <translation>Der Anteil der verwertbaren Schläge, die weiter von ihrem Code entfernt sind als 99 % der Trainingsschläge</translation>
    </message>
    <message>
        <source>The mean correlation of the pseudo-ECG&apos;s beats with the recording&apos;s own ECG, if it has one</source>
        <translation>Die mittlere Korrelation der Schläge des Pseudo-EKGs mit dem EKG der Aufzeichnung, falls sie eines hat</translation>
    </message>
    <message>
        <source>What was inferred on import, or why the file cannot be read</source>
        <translation>Was beim Import erschlossen wurde oder warum die Datei nicht lesbar ist</translation>
    </message>
    <message>
        <source>✓ Seen</source>
        <translation>✓ Gesehen</translation>
    </message>
    <message>
        <source>⚑ Flagged</source>
        <translation>⚑ Markiert</translation>
    </message>
    <message>
        <source>%1: %2 of the candidates, and %3 of the whole memory.</source>
        <translation>%1: %2 der Kandidaten und %3 des ganzen Gedächtnisses.</translation>
    </message>
    <message>
        <source>r is %1, and %2 for one mean beat.</source>
        <translation>r ist %1, für einen Mittelwertschlag %2.</translation>
    </message>
    <message>
        <source>Not analysed yet.</source>
        <translation>Noch nicht analysiert.</translation>
    </message>
    <message>
        <source>Enter opens the file.</source>
        <translation>Die Eingabetaste öffnet die Datei.</translation>
    </message>
    <message>
        <source>Usable beats: only %1.</source>
        <translation>Verwertbare Schläge: nur %1.</translation>
    </message>
    <message>
        <source>The model&apos;s memory holds this subject.</source>
        <translation>Das Gedächtnis des Modells enthält diese Person.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; at %3 Hz.</source>
        <translation>%1: „%2“ mit %3 Hz.</translation>
    </message>
    <message>
        <source>Among the candidates (and in the whole memory): %1</source>
        <translation>Unter den Kandidaten (und im ganzen Gedächtnis): %1</translation>
    </message>
    <message>
        <source>The findings are shares of each recording&apos;s candidates, which are other people&apos;s heartbeats. They are no diagnosis.</source>
        <translation>Die Befunde sind Anteile der Kandidaten jeder Aufzeichnung, also der Herzschläge anderer Menschen. Sie sind keine Diagnose.</translation>
    </message>
</context>
<context>
    <name>engine</name>
    <message>
        <source>The folder %1 cannot be made: %2. Choose another place.</source>
        <translation>Der Ordner %1 kann nicht angelegt werden: %2. Wählen Sie einen anderen Ort.</translation>
    </message>
    <message>
        <source>53 intensive-care recordings of PPG and ECG, 8 minutes each (Pimentel et al. 2017, PhysioNet). They are checked against the checksums published with them.</source>
        <translation>53 Aufzeichnungen von PPG und EKG aus der Intensivmedizin, je 8 Minuten lang (Pimentel et al. 2017, PhysioNet). Sie werden anhand der mit ihnen veröffentlichten Prüfsummen geprüft.</translation>
    </message>
    <message>
        <source>There is no download named %1. Choose from %2.</source>
        <translation>Es gibt keinen Download namens %1. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>No checksum is known for %1, so it was not checked.</source>
        <translation>Für %1 ist keine Prüfsumme bekannt, daher wurde die Datei nicht geprüft.</translation>
    </message>
    <message>
        <source>%1 is not the expected file: its SHA-256 is %2 instead of %3. It may be damaged or altered, its authors may have replaced it, or the expected checksum may be wrong. %4</source>
        <translation>%1 ist nicht die erwartete Datei: Ihr SHA-256 ist %2 statt %3. Sie kann beschädigt, verändert oder von den Autoren ersetzt worden sein, oder die erwartete Prüfsumme ist falsch. %4</translation>
    </message>
    <message>
        <source>%1 was kept although its checksum differs.</source>
        <translation>%1 wurde trotz abweichender Prüfsumme behalten.</translation>
    </message>
    <message>
        <source>The server sent an empty %1. Try again later.</source>
        <translation>Der Server hat %1 als leere Datei gesendet. Versuchen Sie es später erneut.</translation>
    </message>
    <message>
        <source>%1 cannot be copied to %2. The disk may be full.</source>
        <translation>%1 kann nicht nach %2 kopiert werden. Möglicherweise ist der Datenträger voll.</translation>
    </message>
    <message>
        <source>Downloading %1</source>
        <translation>%1 wird heruntergeladen</translation>
    </message>
    <message>
        <source>Copying %1</source>
        <translation>%1 wird kopiert</translation>
    </message>
    <message>
        <source>Another program is downloading into %1. Wait until it has finished.</source>
        <translation>Ein anderes Programm lädt gerade Dateien nach %1 herunter. Warten Sie, bis es fertig ist.</translation>
    </message>
    <message>
        <source>%1 is in %2.</source>
        <translation>%1 liegt in %2.</translation>
    </message>
    <message>
        <source>%1 was not delivered: the server answered with HTTP status %2. Try again later, or fetch the file in a browser and use that copy.</source>
        <translation>%1 wurde nicht geliefert: Der Server antwortete mit dem HTTP-Status %2. Versuchen Sie es später erneut, oder laden Sie die Datei im Browser herunter und verwenden Sie diese Kopie.</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>keine Antwort</translation>
    </message>
    <message>
        <source>the connection was closed</source>
        <translation>die Verbindung wurde getrennt</translation>
    </message>
    <message>
        <source>%1 gave a web page instead of the file. The network may want you to sign in first.</source>
        <translation>%1 lieferte eine Webseite statt der Datei. Möglicherweise müssen Sie sich zuerst im Netzwerk anmelden.</translation>
    </message>
    <message>
        <source>%1 is far larger than the published file, so the download was stopped.</source>
        <translation>%1 ist weit größer als die veröffentlichte Datei, daher wurde der Download abgebrochen.</translation>
    </message>
    <message>
        <source>%1 cannot be saved: %2.</source>
        <translation>%1 kann nicht gespeichert werden: %2.</translation>
    </message>
    <message>
        <source>The download of %1 stopped: %2. Check the connection and the proxy, and try again; it goes on from where it was.</source>
        <translation>Der Download von %1 wurde unterbrochen: %2. Prüfen Sie Verbindung und Proxy und versuchen Sie es erneut; der Download wird an derselben Stelle fortgesetzt.</translation>
    </message>
    <message>
        <source>The proxy must be &quot;none&quot; or an address such as http://host:8080 or socks5://host:1080.</source>
        <translation>Der Proxy muss „none“ oder eine Adresse wie http://host:8080 oder socks5://host:1080 sein.</translation>
    </message>
    <message>
        <source>The mirror must be an address that starts with http:// or https://.</source>
        <translation>Die Adresse des Spiegelservers muss mit http:// oder https:// beginnen.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Read as &quot;%1&quot; at %2 Hz, with your answers for an earlier file like this one. Import settings changes them.</source>
        <translation>Gelesen als „%1“ mit %2 Hz, gemäß Ihren Angaben zu einer früheren Datei dieser Art. Ändern können Sie diese unter „Importeinstellungen“.</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 existiert nicht.</translation>
    </message>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation>%1 ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>%1 is not an ordinary file.</source>
        <translation>%1 ist keine reguläre Datei.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>%1 kann nicht gelesen werden: %2.</translation>
    </message>
    <message>
        <source>The disk that holds %1 has %2 MB free, and %3 MB are needed. Free some space or choose another folder.</source>
        <translation>Auf dem Datenträger mit %1 sind %2 MB frei, benötigt werden %3 MB. Geben Sie Speicherplatz frei oder wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>%1 is too large: %2 bytes, where the limit is %3.</source>
        <translation>%1 ist zu groß: %2 Byte bei einer Obergrenze von %3.</translation>
    </message>
    <message>
        <source>%1 is a folder. Give a file name.</source>
        <translation>%1 ist ein Ordner. Geben Sie einen Dateinamen an.</translation>
    </message>
    <message>
        <source>%1 cannot be saved: the folder %2 does not exist.</source>
        <translation>%1 kann nicht gespeichert werden: Der Ordner %2 existiert nicht.</translation>
    </message>
    <message>
        <source>%1 is damaged or incomplete: %2 cannot be read.</source>
        <translation>%1 ist beschädigt oder unvollständig: %2 kann nicht gelesen werden.</translation>
    </message>
    <message>
        <source>%1 is not an HDF5 file.</source>
        <translation>%1 ist keine HDF5-Datei.</translation>
    </message>
    <message>
        <source>%1 is a damaged or truncated HDF5 file. Copy or create it again.</source>
        <translation>%1 ist eine beschädigte oder unvollständige HDF5-Datei. Kopieren oder erstellen Sie sie erneut.</translation>
    </message>
    <message>
        <source>%1: %2 is too large to read at once.</source>
        <translation>%1: %2 ist zu groß, um auf einmal gelesen zu werden.</translation>
    </message>
    <message>
        <source>%1 cannot be saved. Check that the disk is not full.</source>
        <translation>%1 kann nicht gespeichert werden. Prüfen Sie, ob der Datenträger voll ist.</translation>
    </message>
    <message>
        <source>%1 cannot be read to its end.</source>
        <translation>%1 kann nicht bis zum Ende gelesen werden.</translation>
    </message>
    <message>
        <source>%1 is not a shard. Write I/N with I from 0 to N-1, such as 0/8.</source>
        <translation>%1 ist keine Shard-Angabe. Schreiben Sie I/N mit I von 0 bis N-1, etwa 0/8.</translation>
    </message>
    <message>
        <source>%1 is not a complete ZIP archive. It may be truncated or damaged.</source>
        <translation>%1 ist kein vollständiges ZIP-Archiv. Die Datei ist möglicherweise abgeschnitten oder beschädigt.</translation>
    </message>
    <message>
        <source>%1 has no entry %2.</source>
        <translation>%1 enthält keinen Eintrag %2.</translation>
    </message>
    <message>
        <source>%1: the entry %2 unpacks to %3 bytes, where the limit is %4.</source>
        <translation>%1: Der Eintrag %2 ergibt entpackt %3 Byte bei einer Obergrenze von %4.</translation>
    </message>
    <message>
        <source>%1 is damaged: the entry %2 cannot be unpacked.</source>
        <translation>%1 ist beschädigt: Der Eintrag %2 kann nicht entpackt werden.</translation>
    </message>
    <message>
        <source>%1 comes from a run with other data or settings. Use the same ones, or train without resuming.</source>
        <translation>%1 stammt aus einem Lauf mit anderen Daten oder Einstellungen. Verwenden Sie dieselben, oder beginnen Sie das Training von vorn.</translation>
    </message>
    <message>
        <source>Resuming at step %1 of %2.</source>
        <translation>Fortsetzung bei Schritt %1 von %2.</translation>
    </message>
    <message>
        <source>There is no checkpoint to resume from, so training starts afresh.</source>
        <translation>Es gibt keinen Zwischenstand zum Fortsetzen, daher beginnt das Training von vorn.</translation>
    </message>
    <message>
        <source>Training diverged at step %1. Check the recordings and the encoder&apos;s weights.</source>
        <translation>Das Training ist bei Schritt %1 divergiert. Prüfen Sie die Aufzeichnungen und die Gewichte des Encoders.</translation>
    </message>
    <message>
        <source>The run can be resumed from %1.</source>
        <translation>Der Lauf kann aus %1 fortgesetzt werden.</translation>
    </message>
    <message>
        <source>The stored kernels of the built-in encoder are damaged. Train the model again.</source>
        <translation>Die gespeicherten Kernel des integrierten Encoders sind beschädigt. Trainieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>%1: the dataset %2 has the shape %3. It must be [n, 1, length] or [n, length], with a length of 1 to %4.</source>
        <translation>%1: Das Dataset %2 hat die Form %3. Erforderlich ist [n, 1, Länge] oder [n, Länge] mit einer Länge von 1 bis %4.</translation>
    </message>
    <message>
        <source>%1: row %2 of the dataset %3 holds NaN or infinity. Fill or remove such rows.</source>
        <translation>%1: Zeile %2 des Datasets %3 enthält NaN oder unendliche Werte. Füllen oder entfernen Sie solche Zeilen.</translation>
    </message>
    <message>
        <source>Loading the encoder</source>
        <translation>Encoder wird geladen</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Daten werden codiert</translation>
    </message>
    <message>
        <source>No CUDA device was found. Use --device cpu.</source>
        <translation>Es wurde kein CUDA-Gerät gefunden. Verwenden Sie --device cpu.</translation>
    </message>
    <message>
        <source>There is no %1 encoder called %2. Choose one of: %3.</source>
        <translation>Es gibt keinen %1-Encoder namens %2. Zur Wahl stehen: %3.</translation>
    </message>
    <message>
        <source>%1 does not have the checksum on record for the published %2 weights. It is used as it is.</source>
        <translation>%1 hat nicht die Prüfsumme, die für die veröffentlichten Gewichte von %2 hinterlegt ist. Die Datei wird dennoch verwendet.</translation>
    </message>
    <message>
        <source>Built-in</source>
        <translation>Integriert</translation>
    </message>
    <message>
        <source>%1 is not a complete safetensors file. It may be truncated or damaged.</source>
        <translation>%1 ist keine vollständige safetensors-Datei. Sie ist möglicherweise abgeschnitten oder beschädigt.</translation>
    </message>
    <message>
        <source>%1 is not valid JSON. Download it again.</source>
        <translation>%1 ist kein gültiges JSON. Laden Sie die Datei erneut herunter.</translation>
    </message>
    <message>
        <source>%1: the setting %2 is missing or does not fit this encoder. Is this another model?</source>
        <translation>%1: Die Einstellung %2 fehlt oder passt nicht zu diesem Encoder. Handelt es sich um ein anderes Modell?</translation>
    </message>
    <message>
        <source>The inputs of this encoder need at least %1 samples.</source>
        <translation>Die Eingaben dieses Encoders müssen mindestens %1 Abtastwerte haben.</translation>
    </message>
    <message>
        <source>%1: the entry %2 is not a complete NumPy array of numbers.</source>
        <translation>%1: Der Eintrag %2 ist kein vollständiges NumPy-Array aus Zahlen.</translation>
    </message>
    <message>
        <source>Size and checksum are as third parties report them, and have not been verified.</source>
        <translation>Größe und Prüfsumme beruhen auf Angaben Dritter und wurden nicht überprüft.</translation>
    </message>
    <message>
        <source>None declared for the weights; the code is BSD-3-Clause</source>
        <translation>Für die Gewichte keine angegeben; der Quellcode steht unter BSD-3-Clause</translation>
    </message>
    <message>
        <source>Size and checksum were taken from a copy of the authors&apos; file.</source>
        <translation>Größe und Prüfsumme wurden an einer Kopie der Datei der Autoren ermittelt.</translation>
    </message>
    <message>
        <source>The size is an estimate, the address has not been verified, and no checksum is known.</source>
        <translation>Die Größe ist geschätzt, die Adresse wurde nicht überprüft, und es ist keine Prüfsumme bekannt.</translation>
    </message>
    <message>
        <source>%1 is not a complete Python pickle. It may be truncated or damaged.</source>
        <translation>%1 ist kein vollständiges Python-Pickle. Die Datei ist möglicherweise abgeschnitten oder beschädigt.</translation>
    </message>
    <message>
        <source>%1 holds more objects, or nests them deeper, than a data file would.</source>
        <translation>%1 enthält mehr oder tiefer verschachtelte Objekte, als bei einer Datendatei zu erwarten ist.</translation>
    </message>
    <message>
        <source>REGLE takes one beat of %1 samples, not %2.</source>
        <translation>REGLE erwartet einen Schlag mit %1 Abtastwerten, nicht %2.</translation>
    </message>
    <message>
        <source>%1 is truncated, or is not REGLE&apos;s PPG model. Give plencs/variables/%2, which has %3 bytes.</source>
        <translation>%1 ist unvollständig oder nicht das PPG-Modell von REGLE. Geben Sie die Datei plencs/variables/%2 an, die %3 Byte groß ist.</translation>
    </message>
    <message>
        <source>%1 holds the %2-lead ECGFounder. Give the single-lead file, 1_lead_ECGFounder.pth.</source>
        <translation>%1 enthält ECGFounder für %2 Ableitungen. Geben Sie die Datei für eine Ableitung an: 1_lead_ECGFounder.pth.</translation>
    </message>
    <message>
        <source>%1 holds %2 weights, not %3. Choose that encoder, or give %4.</source>
        <translation>%1 enthält Gewichte von %2, nicht von %3. Wählen Sie den dazu passenden Encoder oder geben Sie %4 an.</translation>
    </message>
    <message>
        <source>%1 lacks the tensor %2, so it does not hold the weights of this encoder.</source>
        <translation>In %1 fehlt der Tensor %2. Die Datei enthält also nicht die Gewichte dieses Encoders.</translation>
    </message>
    <message>
        <source>%1 is damaged: the tensor %2 is incomplete, or does not hold finite floating-point numbers.</source>
        <translation>%1 ist beschädigt: Der Tensor %2 ist unvollständig oder besteht nicht aus endlichen Gleitkommazahlen.</translation>
    </message>
    <message>
        <source>%1: the tensor %2 has the shape %3, which does not fit this encoder.</source>
        <translation>%1: Der Tensor %2 hat die Form %3, die nicht zu diesem Encoder passt.</translation>
    </message>
    <message>
        <source>%1 is empty. Download it again.</source>
        <translation>%1 ist leer. Laden Sie die Datei erneut herunter.</translation>
    </message>
    <message>
        <source>%1 is a web page or a Git LFS pointer, not the weights. Download the file itself.</source>
        <translation>%1 ist eine Webseite oder ein Git-LFS-Verweis und enthält nicht die Gewichte. Laden Sie die eigentliche Datei herunter.</translation>
    </message>
    <message>
        <source>The inputs of this encoder may have at most %1 samples.</source>
        <translation>Die Eingaben dieses Encoders dürfen höchstens %1 Abtastwerte haben.</translation>
    </message>
    <message>
        <source>%1 is not a checkpoint of PyTorch 1.6 or later. Give the file as the authors publish it.</source>
        <translation>%1 ist kein Checkpoint von PyTorch 1.6 oder neuer. Geben Sie die Datei so an, wie die Autoren sie veröffentlichen.</translation>
    </message>
    <message>
        <source>%1 was saved on a big-endian computer, and cannot be read.</source>
        <translation>%1 wurde auf einem Big-Endian-Rechner gespeichert und kann nicht gelesen werden.</translation>
    </message>
    <message>
        <source>LibTorch failed: %1. Try --device cpu.</source>
        <translation>Fehler in LibTorch: %1. Versuchen Sie es mit --device cpu.</translation>
    </message>
    <message>
        <source>%1 is different from the %2 weights that the model was trained with (SHA-256 %3). Give the original file with --find-weights, or train a new model.</source>
        <translation>%1 weicht von den %2-Gewichten ab, mit denen das Modell trainiert wurde (SHA-256 %3). Geben Sie die Originaldatei mit --find-weights an oder trainieren Sie ein neues Modell.</translation>
    </message>
    <message>
        <source>The %1 weights (%2) were not found. Get them with &quot;p2evq download %3&quot;, or give their location with --find-weights.</source>
        <translation>Die Gewichte von %1 (%2) wurden nicht gefunden. Laden Sie sie mit „p2evq download %3“ herunter oder geben Sie ihren Speicherort mit --find-weights an.</translation>
    </message>
    <message>
        <source>PPG only</source>
        <translation>Nur PPG</translation>
    </message>
    <message>
        <source>Wider PPG</source>
        <translation>PPG erweitert</translation>
    </message>
    <message>
        <source>PPG duplicated</source>
        <translation>PPG verdoppelt</translation>
    </message>
    <message>
        <source>Fused</source>
        <translation>Fusioniert</translation>
    </message>
    <message>
        <source>Fused, shuffled at test</source>
        <translation>Fusioniert, im Test permutiert</translation>
    </message>
    <message>
        <source>Fused with the mean beat</source>
        <translation>Fusioniert mit Mittelwertschlag</translation>
    </message>
    <message>
        <source>Fused, C = %1</source>
        <translation>Fusioniert, C = %1</translation>
    </message>
    <message>
        <source>A training set holds one class only. Add subjects of the other class, or change the split.</source>
        <translation>Eine Trainingsmenge enthält nur eine Klasse. Fügen Sie Personen der anderen Klasse hinzu oder ändern Sie die Aufteilung.</translation>
    </message>
    <message>
        <source>The test rows hold one class only, so there is no AUROC. Change the split.</source>
        <translation>Die Testzeilen enthalten nur eine Klasse, daher gibt es keine AUROC. Ändern Sie die Aufteilung.</translation>
    </message>
    <message>
        <source>Fitting the probes</source>
        <translation>Klassifikatoren werden angepasst</translation>
    </message>
    <message>
        <source>%1 gives embeddings that are not finite.</source>
        <translation>%1 liefert Embeddings mit nicht endlichen Werten.</translation>
    </message>
    <message>
        <source>%1 has no window with enough PPG signal.</source>
        <translation>%1 hat kein Zeitfenster mit ausreichendem PPG-Signal.</translation>
    </message>
    <message>
        <source>Embedding the recordings</source>
        <translation>Embeddings der Aufzeichnungen werden berechnet</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Ausgelassen: %1</translation>
    </message>
    <message>
        <source>Recordings that could not be used: %1 of %2.</source>
        <translation>Nicht verwertbare Aufzeichnungen: %1 von %2.</translation>
    </message>
    <message>
        <source>Embeddings are not being cached: %1</source>
        <translation>Embeddings werden nicht im Cache abgelegt: %1</translation>
    </message>
    <message>
        <source>None of the recordings could be used. The warnings say why.</source>
        <translation>Keine der Aufzeichnungen war verwertbar. Die Warnungen nennen die Gründe.</translation>
    </message>
    <message>
        <source>The labels hold one class only. A probe needs examples of both.</source>
        <translation>Die Labels enthalten nur eine Klasse. Ein Klassifikator benötigt Beispiele für beide.</translation>
    </message>
    <message>
        <source>Reading the labels</source>
        <translation>Labels werden gelesen</translation>
    </message>
    <message>
        <source>Subjects left out because they are in the model&apos;s memory: %1.</source>
        <translation>Ausgelassene Personen, da im Gedächtnis des Modells enthalten: %1.</translation>
    </message>
    <message>
        <source>%1 lists none of this task&apos;s subjects.</source>
        <translation>%1 führt keine der Personen dieser Aufgabe auf.</translation>
    </message>
    <message>
        <source>Intervals and p-values are unreliable with so few test subjects: %1.</source>
        <translation>Konfidenzintervalle und p-Werte sind bei so wenigen Testpersonen unzuverlässig: %1.</translation>
    </message>
    <message>
        <source>Bootstrapping</source>
        <translation>Bootstrap wird berechnet</translation>
    </message>
    <message>
        <source>%1: the predictions are constant. Check that the recordings differ and hold a pulse.</source>
        <translation>%1: Die Vorhersagen sind konstant. Prüfen Sie, ob sich die Aufzeichnungen unterscheiden und einen Puls enthalten.</translation>
    </message>
    <message>
        <source>%1: every row gets the same class at a threshold of 0.5, so read AUROC rather than F1.</source>
        <translation>%1: Bei einem Schwellenwert von 0,5 erhält jede Zeile dieselbe Klasse. Richten Sie sich daher nach AUROC statt nach F1.</translation>
    </message>
    <message>
        <source>Choose the data set.</source>
        <translation>Wählen Sie den Datensatz.</translation>
    </message>
    <message>
        <source>The sampling rate must be a number of at least 1 Hz.</source>
        <translation>Die Abtastrate muss eine Zahl sein und mindestens 1 Hz betragen.</translation>
    </message>
    <message>
        <source>Choose the split file.</source>
        <translation>Wählen Sie die Aufteilungsdatei.</translation>
    </message>
    <message>
        <source>Give the numbers of candidates as whole numbers, such as 0, 20, 50, with at least one above 0.</source>
        <translation>Geben Sie die Kandidatenzahlen als ganze Zahlen an, etwa 0, 20, 50. Mindestens eine muss größer als 0 sein.</translation>
    </message>
    <message>
        <source>Research output, not for diagnosis.</source>
        <translation>Forschungsergebnis, nicht zur Diagnose geeignet.</translation>
    </message>
    <message>
        <source>This probe was fitted with another model, %1. Use that model, or fit the probe again.</source>
        <translation>Dieser Klassifikator wurde mit einem anderen Modell angepasst: %1. Verwenden Sie jenes Modell oder passen Sie den Klassifikator neu an.</translation>
    </message>
    <message>
        <source>Applying the probe</source>
        <translation>Klassifikator wird angewendet</translation>
    </message>
    <message>
        <source>The recording has no window with enough PPG signal to score.</source>
        <translation>Die Aufzeichnung hat kein Zeitfenster, dessen PPG-Signal für einen Score ausreicht.</translation>
    </message>
    <message>
        <source>This probe takes %1 features, but the model gives %2. Fit the probe again.</source>
        <translation>Dieser Klassifikator erwartet %1 Merkmale, das Modell liefert aber %2. Passen Sie den Klassifikator neu an.</translation>
    </message>
    <message>
        <source>%1: fitted on train, scored on val and test</source>
        <translation>%1: angepasst an „train“, ausgewertet auf „val“ und „test“</translation>
    </message>
    <message>
        <source>a share of %1 of the subjects for testing</source>
        <translation>ein Anteil von %1 der Personen zum Testen</translation>
    </message>
    <message>
        <source>leave one subject out, predictions pooled</source>
        <translation>jeweils eine Person ausgelassen, Vorhersagen gepoolt</translation>
    </message>
    <message>
        <source>%1 folds by subject, predictions pooled</source>
        <translation>%1 Folds nach Personen, Vorhersagen gepoolt</translation>
    </message>
    <message>
        <source>%1 puts subject %2 in &quot;%3&quot;. Use train, val or test.</source>
        <translation>%1 ordnet die Person %2 der Gruppe „%3“ zu. Verwenden Sie train, val oder test.</translation>
    </message>
    <message>
        <source>%1 lists subject %2 both for training and for testing.</source>
        <translation>%1 führt die Person %2 sowohl für das Training als auch für den Test auf.</translation>
    </message>
    <message>
        <source>There are too few subjects: %1 can be used, and this split needs at least %2.</source>
        <translation>Es gibt zu wenige Personen. Verwertbar: %1; diese Aufteilung benötigt mindestens %2.</translation>
    </message>
    <message>
        <source>%1 must list usable subjects both for training and for testing.</source>
        <translation>%1 muss sowohl für das Training als auch für den Test verwertbare Personen aufführen.</translation>
    </message>
    <message>
        <source>Indexing the memory for exact search</source>
        <translation>Gedächtnis wird für die exakte Suche indiziert</translation>
    </message>
    <message>
        <source>Reading the recordings</source>
        <translation>Aufzeichnungen werden gelesen</translation>
    </message>
    <message>
        <source>Timing both lookups</source>
        <translation>Laufzeit beider Suchverfahren wird gemessen</translation>
    </message>
    <message>
        <source>The model has fewer than two codes in use, so nothing can be shuffled.</source>
        <translation>Das Modell nutzt weniger als zwei Codes, daher lässt sich nichts permutieren.</translation>
    </message>
    <message>
        <source>Comparing retrieved and true heartbeats</source>
        <translation>Abgerufene und echte Herzschläge werden verglichen</translation>
    </message>
    <message>
        <source>All of these subjects are in the model&apos;s memory. Choose recordings of other people.</source>
        <translation>Alle diese Personen sind im Gedächtnis des Modells enthalten. Wählen Sie Aufzeichnungen anderer Personen.</translation>
    </message>
    <message>
        <source>No heartbeat was found in both PPG and ECG. Choose recordings that have both.</source>
        <translation>Kein Herzschlag wurde sowohl im PPG als auch im EKG gefunden. Wählen Sie Aufzeichnungen, die beides enthalten.</translation>
    </message>
    <message>
        <source>Training subjects were measured: %1. Their own ECG is in the model&apos;s memory, so the figures are too good. Keep to held-out subjects (--held-out).</source>
        <translation>Mitgemessene Trainingspersonen: %1. Ihr eigenes EKG liegt im Gedächtnis des Modells, daher fallen die Werte zu gut aus. Beschränken Sie sich auf zurückgehaltene Personen (--held-out).</translation>
    </message>
    <message>
        <source>%1 with its 95% interval</source>
        <translation>%1 mit 95-%-Konfidenzintervall</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>Mean ± SD</source>
        <translation>Mittelwert ± SD</translation>
    </message>
    <message>
        <source>p is from a two-sided paired bootstrap test, with no correction for making many comparisons.</source>
        <translation>p stammt aus einem zweiseitigen gepaarten Bootstrap-Test, ohne Korrektur für multiples Testen.</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Bedingung</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Merkmale</translation>
    </message>
    <message>
        <source>AUROC: %1</source>
        <translation>AUROC: %1</translation>
    </message>
    <message>
        <source>Δ is the difference in AUROC from PPG only, with its 95% interval.</source>
        <translation>Δ ist die AUROC-Differenz zu „Nur PPG“, mit 95-%-Konfidenzintervall.</translation>
    </message>
    <message>
        <source>Fused minus each alternative, in AUROC</source>
        <translation>AUROC-Differenz: „Fusioniert“ minus jeweilige Alternative</translation>
    </message>
    <message>
        <source>Alternative</source>
        <translation>Alternative</translation>
    </message>
    <message>
        <source>Cosine similarity</source>
        <translation>Kosinus-Ähnlichkeit</translation>
    </message>
    <message>
        <source>Pearson r</source>
        <translation>Pearson-r</translation>
    </message>
    <message>
        <source>L2 distance</source>
        <translation>L2-Abstand</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Maß</translation>
    </message>
    <message>
        <source>Retrieved</source>
        <translation>Abgerufen</translation>
    </message>
    <message>
        <source>Shuffled</source>
        <translation>Permutiert</translation>
    </message>
    <message>
        <source>Mean beat</source>
        <translation>Mittelwertschlag</translation>
    </message>
    <message>
        <source>Mean ± SD. Beats: %1. Subjects: %2. Patches are aligned at their R peaks, so timing is not measured.</source>
        <translation>Mittelwert ± SD. Schläge: %1. Personen: %2. Die Ausschnitte sind an ihren R-Zacken ausgerichtet; die zeitliche Lage wird daher nicht gemessen.</translation>
    </message>
    <message>
        <source>Retrieved minus each control</source>
        <translation>„Abgerufen“ minus jeweilige Kontrolle</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Kontrolle</translation>
    </message>
    <message>
        <source>Win rate</source>
        <translation>Anteil besser</translation>
    </message>
    <message>
        <source>Cohen&apos;s d</source>
        <translation>Cohens d</translation>
    </message>
    <message>
        <source>p, beats</source>
        <translation>p, Schläge</translation>
    </message>
    <message>
        <source>p, subjects</source>
        <translation>p, Personen</translation>
    </message>
    <message>
        <source>p is from Wilcoxon&apos;s signed-rank test. One person&apos;s beats are not independent, so trust the p over subjects.</source>
        <translation>p stammt aus dem Wilcoxon-Vorzeichen-Rang-Test. Die Schläge einer Person sind nicht unabhängig; maßgeblich ist daher p über die Personen.</translation>
    </message>
    <message>
        <source>Retrieval efficiency: %1</source>
        <translation>Effizienz des Abrufs: %1</translation>
    </message>
    <message>
        <source>Token lookup</source>
        <translation>Token-Suche</translation>
    </message>
    <message>
        <source>Exact kNN</source>
        <translation>Exakte kNN-Suche</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Verhältnis</translation>
    </message>
    <message>
        <source>Comparisons for one beat</source>
        <translation>Vergleiche je Schlag</translation>
    </message>
    <message>
        <source>Index size, MB</source>
        <translation>Indexgröße, MB</translation>
    </message>
    <message>
        <source>Search, ms</source>
        <translation>Suche, ms</translation>
    </message>
    <message>
        <source>Search, reading and averaging, ms</source>
        <translation>Suche, Lesen und Mitteln, ms</translation>
    </message>
    <message>
        <source>The same once each token&apos;s mean is remembered, ms</source>
        <translation>Dasselbe mit zwischengespeichertem Mittel je Token, ms</translation>
    </message>
    <message>
        <source>Times are medians for one 10 s segment on one thread. Segments: %1. Beats: %2.</source>
        <translation>Die Zeiten sind Mediane für ein Segment von 10 s in einem Thread. Segmente: %1. Schläge: %2.</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Vergleichs-Encoder</translation>
    </message>
    <message>
        <source>Positive class</source>
        <translation>Positive Klasse</translation>
    </message>
    <message>
        <source>PPG polarity</source>
        <translation>PPG-Polarität</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Aufteilung</translation>
    </message>
    <message>
        <source>Scored</source>
        <translation>Ausgewertet</translation>
    </message>
    <message>
        <source>rows: %1 of %2; positive: %3; subjects: %4 of %5</source>
        <translation>Zeilen: %1 von %2; positiv: %3; Personen: %4 von %5</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>subjects in the memory: %1; not in the split: %2; unlabelled: %3; files missing: %4; unusable: %5</source>
        <translation>Personen im Gedächtnis: %1; nicht in der Aufteilung: %2; ohne Label: %3; fehlende Dateien: %4; nicht verwertbar: %5</translation>
    </message>
    <message>
        <source>Signal with a pseudo-ECG</source>
        <translation>Signal mit Pseudo-EKG</translation>
    </message>
    <message>
        <source>Bootstrap</source>
        <translation>Bootstrap</translation>
    </message>
    <message>
        <source>%1 draws of rows</source>
        <translation>%1 Ziehungen von Zeilen</translation>
    </message>
    <message>
        <source>%1 draws of subjects</source>
        <translation>%1 Ziehungen von Personen</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>recordings: %1; R peaks: %2; training subjects: %3</source>
        <translation>Aufzeichnungen: %1; R-Zacken: %2; Trainingspersonen: %3</translation>
    </message>
    <message>
        <source>training subjects: %1; unusable files: %2</source>
        <translation>Trainingspersonen: %1; nicht verwertbare Dateien: %2</translation>
    </message>
    <message>
        <source>%1, %2 recipe</source>
        <translation>%1, Verfahren „%2“</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>%1, with a simulated memory</source>
        <translation>%1, mit simuliertem Gedächtnis</translation>
    </message>
    <message>
        <source>Encoders</source>
        <translation>Encoder</translation>
    </message>
    <message>
        <source>PPG: %1; ECG: %2</source>
        <translation>PPG: %1; EKG: %2</translation>
    </message>
    <message>
        <source>Retrieval</source>
        <translation>Abruf</translation>
    </message>
    <message>
        <source>C = %1; excluded codes: %2; excluded patches: %3</source>
        <translation>C = %1; ausgeschlossene Codes: %2; ausgeschlossene Ausschnitte: %3</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Abgeschlossen</translation>
    </message>
    <message>
        <source>%1 UTC, version %2</source>
        <translation>%1 UTC, Version %2</translation>
    </message>
    <message>
        <source>%1, labels shuffled</source>
        <translation>%1, Labels permutiert</translation>
    </message>
    <message>
        <source>r %1 retrieved, %2 mean beat</source>
        <translation>r %1 abgerufen, %2 Mittelwertschlag</translation>
    </message>
    <message>
        <source>%1 ms by token, %2 ms by kNN</source>
        <translation>%1 ms per Token, %2 ms per kNN</translation>
    </message>
    <message>
        <source>AUROC %1 PPG only, %2 fused</source>
        <translation>AUROC %1 nur PPG, %2 fusioniert</translation>
    </message>
    <message>
        <source>Fidelity from the PPG alone: %1</source>
        <translation>Formtreue allein aus dem PPG: %1</translation>
    </message>
    <message>
        <source>Fidelity with PPG cut at the R peaks: %1</source>
        <translation>Formtreue bei an den R-Zacken geschnittenem PPG: %1</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>Kontrollen</translation>
    </message>
    <message>
        <source>Number of candidates</source>
        <translation>Anzahl der Kandidaten</translation>
    </message>
    <message>
        <source>Retrieval fidelity</source>
        <translation>Formtreue des Abrufs</translation>
    </message>
    <message>
        <source>Retrieval efficiency</source>
        <translation>Effizienz des Abrufs</translation>
    </message>
    <message>
        <source>Probe comparison</source>
        <translation>Klassifikatorvergleich</translation>
    </message>
    <message>
        <source>%1 must end in .csv, .json or .tex. PDF is exported from the Experiments view.</source>
        <translation>%1 muss auf .csv, .json oder .tex enden. PDF wird im Reiter „Experimente“ exportiert.</translation>
    </message>
    <message>
        <source>The run could not be added to the history: %1</source>
        <translation>Der Lauf konnte nicht in den Verlauf aufgenommen werden: %1</translation>
    </message>
    <message>
        <source>The history has no run %1.</source>
        <translation>Der Verlauf enthält keinen Lauf %1.</translation>
    </message>
    <message>
        <source>%1 cannot be removed: %2.</source>
        <translation>%1 kann nicht entfernt werden: %2.</translation>
    </message>
    <message>
        <source>%1 was made by a newer version of this program. Update the program to read it.</source>
        <translation>%1 wurde mit einer neueren Version dieses Programms erstellt. Aktualisieren Sie das Programm, um die Datei zu lesen.</translation>
    </message>
    <message>
        <source>%1 is damaged, or is not a saved run.</source>
        <translation>%1 ist beschädigt oder kein gespeicherter Lauf.</translation>
    </message>
    <message>
        <source>%1 is damaged, or is not a saved probe.</source>
        <translation>%1 ist beschädigt oder kein gespeicherter Klassifikator.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>Warnings not kept here: %1.</source>
        <translation>Hier nicht gespeicherte Warnungen: %1.</translation>
    </message>
    <message>
        <source>%1 needs a header row with these columns: %2.</source>
        <translation>%1 benötigt eine Kopfzeile mit diesen Spalten: %2.</translation>
    </message>
    <message>
        <source>%1 holds none of these: %2. Choose the data set&apos;s folder as it was downloaded, and check the task.</source>
        <translation>%1 enthält nichts davon: %2. Wählen Sie den Ordner des Datensatzes so, wie er heruntergeladen wurde, und prüfen Sie die Aufgabe.</translation>
    </message>
    <message>
        <source>prehypertension or hypertension</source>
        <translation>Prähypertonie oder Hypertonie</translation>
    </message>
    <message>
        <source>ICU admission after surgery</source>
        <translation>postoperative Aufnahme auf die Intensivstation</translation>
    </message>
    <message>
        <source>an AHI grade above 0</source>
        <translation>AHI-Grad über 0</translation>
    </message>
    <message>
        <source>an AHI of 5 or more events an hour</source>
        <translation>AHI von mindestens 5 Ereignissen pro Stunde</translation>
    </message>
    <message>
        <source>total mood disturbance above the training median</source>
        <translation>Gesamtwert der Stimmungsbeeinträchtigung (TMD) über dem Trainingsmedian</translation>
    </message>
    <message>
        <source>%1 has the label &quot;%2&quot;. Use 0 and 1, or name the positive class (--positive).</source>
        <translation>%1 enthält das Label „%2“. Verwenden Sie 0 und 1 oder benennen Sie die positive Klasse (--positive).</translation>
    </message>
    <message>
        <source>the label %1</source>
        <translation>Label %1</translation>
    </message>
    <message>
        <source>%1 has a row without a file or a subject.</source>
        <translation>%1 enthält eine Zeile ohne Datei oder ohne Person.</translation>
    </message>
    <message>
        <source>%1 lists %2 twice. Keep one row for it.</source>
        <translation>%1 führt %2 doppelt auf. Behalten Sie nur eine dieser Zeilen.</translation>
    </message>
    <message>
        <source>There is no task called %1.</source>
        <translation>Es gibt keine Aufgabe namens %1.</translation>
    </message>
    <message>
        <source>Folders S2 to S17, each with its questionnaire and its .pkl or wristband files.</source>
        <translation>Die Ordner S2 bis S17, jeweils mit dem Fragebogen und der .pkl-Datei oder den Armband-Dateien.</translation>
    </message>
    <message>
        <source>Hypertension (PPG-BP)</source>
        <translation>Hypertonie (PPG-BP)</translation>
    </message>
    <message>
        <source>The folder &quot;Data File&quot;, with the workbook and 0_subject.</source>
        <translation>Der Ordner „Data File“ mit der Arbeitsmappe und 0_subject.</translation>
    </message>
    <message>
        <source>Valence (WESAD)</source>
        <translation>Valenz (WESAD)</translation>
    </message>
    <message>
        <source>Arousal (WESAD)</source>
        <translation>Erregung (WESAD)</translation>
    </message>
    <message>
        <source>ICU admission (VitalDB)</source>
        <translation>Intensivaufnahme (VitalDB)</translation>
    </message>
    <message>
        <source>clinical_data.csv and the folder vital_files.</source>
        <translation>clinical_data.csv und der Ordner vital_files.</translation>
    </message>
    <message>
        <source>Sleep-disordered breathing (SDB)</source>
        <translation>Schlafbezogene Atmungsstörung (SDB)</translation>
    </message>
    <message>
        <source>AHI.csv and one subjectN.csv for each child.</source>
        <translation>AHI.csv und je Kind eine Datei subjectN.csv.</translation>
    </message>
    <message>
        <source>Mood disturbance (ECSMP)</source>
        <translation>Stimmungsbeeinträchtigung (ECSMP)</translation>
    </message>
    <message>
        <source>scale.xlsx and the folder E4.</source>
        <translation>scale.xlsx und der Ordner E4.</translation>
    </message>
    <message>
        <source>Custom labels</source>
        <translation>Eigene Labels</translation>
    </message>
    <message>
        <source>%1 has no labelled recording: %2 listed files are missing, and %3 have no label.</source>
        <translation>%1 enthält keine Aufzeichnung mit Label. Aufgeführte Dateien, die fehlen: %2; ohne Label: %3.</translation>
    </message>
    <message>
        <source>Recordings left out because they have no label: %1.</source>
        <translation>Ausgelassene Aufzeichnungen ohne Label: %1.</translation>
    </message>
    <message>
        <source>Listed recordings that were not found: %1.</source>
        <translation>Aufgeführte, aber nicht gefundene Aufzeichnungen: %1.</translation>
    </message>
    <message>
        <source>%1 is not a WESAD questionnaire: it needs ORDER, START and END, and a DIM row for each condition.</source>
        <translation>%1 ist kein WESAD-Fragebogen: Erforderlich sind ORDER, START und END sowie eine DIM-Zeile je Bedingung.</translation>
    </message>
    <message>
        <source>The conditions in %1 do not match its questionnaire.</source>
        <translation>Die Bedingungen in %1 passen nicht zum zugehörigen Fragebogen.</translation>
    </message>
    <message>
        <source>%1 has no WESAD subject folders, such as S2.</source>
        <translation>%1 enthält keine WESAD-Personenordner wie S2.</translation>
    </message>
    <message>
        <source>%1 has no offset for %2. Add a row for this subject.</source>
        <translation>%1 enthält keinen Zeitversatz für %2. Fügen Sie eine Zeile für diese Person hinzu.</translation>
    </message>
    <message>
        <source>low valence, rated 5 or less of 9</source>
        <translation>niedrige Valenz, mit höchstens 5 von 9 bewertet</translation>
    </message>
    <message>
        <source>low arousal, rated 5 or less of 9</source>
        <translation>niedrige Erregung, mit höchstens 5 von 9 bewertet</translation>
    </message>
    <message>
        <source>%1 has no .pkl files. The wristband&apos;s BVP.csv runs on another clock than the questionnaires, so it needs a table of subject and offset_s (--offsets).</source>
        <translation>%1 enthält keine .pkl-Dateien. Die Datei BVP.csv des Armbands folgt einer anderen Uhr als die Fragebögen, daher ist eine Tabelle mit den Spalten subject und offset_s nötig (--offsets).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was read as %2 separate segments.</source>
        <translation>„%1“ wurde als %2 getrennte Segmente gelesen.</translation>
    </message>
    <message>
        <source>The rate of %1 Hz is stated in &quot;%2&quot;.</source>
        <translation>Die Abtastrate von %1 Hz ist in „%2“ angegeben.</translation>
    </message>
    <message>
        <source>%1 has more than %2 groups and data sets. Save only the signals you need.</source>
        <translation>%1 enthält mehr als %2 Gruppen und Datasets. Speichern Sie nur die benötigten Signale.</translation>
    </message>
    <message>
        <source>%1 is a model or a result of this program, not a recording.</source>
        <translation>%1 ist ein Modell oder ein Ergebnis dieses Programms, keine Aufzeichnung.</translation>
    </message>
    <message>
        <source>%1 holds MATLAB objects, such as tables, which only MATLAB reads. Save plain arrays or CSV.</source>
        <translation>%1 enthält MATLAB-Objekte, etwa Tabellen, die nur MATLAB lesen kann. Speichern Sie einfache Arrays oder CSV.</translation>
    </message>
    <message>
        <source>%1 is truncated or damaged, or is not a MAT file. Save or copy it again.</source>
        <translation>%1 ist unvollständig, beschädigt oder keine MAT-Datei. Speichern oder kopieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>%1 is truncated or damaged: its size does not fit its NumPy header.</source>
        <translation>%1 ist unvollständig oder beschädigt: Die Größe passt nicht zum NumPy-Header.</translation>
    </message>
    <message>
        <source>%1 does not hold a vector or a matrix of plain numbers. Save the samples as one.</source>
        <translation>%1 enthält weder einen Vektor noch eine Matrix aus einfachen Zahlen. Speichern Sie die Abtastwerte in einer dieser Formen.</translation>
    </message>
    <message>
        <source>PulseDB holds separate segments of 10 s at 125 Hz.</source>
        <translation>PulseDB enthält getrennte Segmente von 10 s mit 125 Hz.</translation>
    </message>
    <message>
        <source>%1 is a PulseDB info file, which holds no signals. Open a subject file or a subset file.</source>
        <translation>%1 ist eine PulseDB-Infodatei und enthält keine Signale. Öffnen Sie die Datei einer Person oder eine Subset-Datei.</translation>
    </message>
    <message>
        <source>%1 cannot be opened.</source>
        <translation>%1 kann nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>%1 is truncated or damaged: it cannot be read to its end.</source>
        <translation>%1 ist unvollständig oder beschädigt: Die Datei kann nicht bis zum Ende gelesen werden.</translation>
    </message>
    <message>
        <source>%1 unpacks to far more than a recording does. If it is one, unpack it first.</source>
        <translation>%1 ist entpackt weit größer als eine übliche Aufzeichnung. Falls es doch eine ist, entpacken Sie die Datei zuerst.</translation>
    </message>
    <message>
        <source>%1 gives no sampling rate. %2 Give the rate with --rate.</source>
        <translation>Aus %1 geht keine Abtastrate hervor. %2 Geben Sie die Abtastrate mit --rate an.</translation>
    </message>
    <message>
        <source>%1 has no time column and states no sampling rate. Give it with --rate.</source>
        <translation>%1 hat keine Zeitspalte und nennt keine Abtastrate. Geben Sie diese mit --rate an.</translation>
    </message>
    <message>
        <source>The PPG is the channel &quot;%1&quot;. The file&apos;s other PPG channels: %2.</source>
        <translation>Als PPG dient der Kanal „%1“. Weitere PPG-Kanäle der Datei: %2.</translation>
    </message>
    <message>
        <source>%1: the channel &quot;%2&quot; cannot be both the PPG and the ECG.</source>
        <translation>%1: Der Kanal „%2“ kann nicht zugleich PPG und EKG sein.</translation>
    </message>
    <message>
        <source>%1 has no channel &quot;%2&quot;. Its channels: %3. Name one with %4.</source>
        <translation>%1 hat keinen Kanal „%2“. Vorhandene Kanäle: %3. Geben Sie einen mit %4 an.</translation>
    </message>
    <message>
        <source>%1 has no channel that is named or shaped like a PPG. Its channels: %2. If one is the PPG, name it with --channel.</source>
        <translation>%1 hat keinen Kanal, dessen Name oder Kurvenform auf ein PPG hindeutet. Vorhandene Kanäle: %2. Falls einer das PPG ist, geben Sie ihn mit --channel an.</translation>
    </message>
    <message>
        <source>%1 has several channels that look like a PPG: %2. Name one with --channel.</source>
        <translation>%1 hat mehrere Kanäle, die wie ein PPG aussehen: %2. Geben Sie einen mit --channel an.</translation>
    </message>
    <message>
        <source>The channel &quot;%1&quot; was taken as the PPG by its shape.</source>
        <translation>Der Kanal „%1“ wurde wegen seiner Kurvenform als PPG gewählt.</translation>
    </message>
    <message>
        <source>The channel &quot;%1&quot; was taken as the ECG by its shape.</source>
        <translation>Der Kanal „%1“ wurde wegen seiner Kurvenform als EKG gewählt.</translation>
    </message>
    <message>
        <source>%1 does not fit into this computer&apos;s memory.</source>
        <translation>%1 passt nicht in den Arbeitsspeicher dieses Computers.</translation>
    </message>
    <message>
        <source>%1 of %2 segments were left out. %3</source>
        <translation>Ausgelassene Segmente: %1 von %2. %3</translation>
    </message>
    <message>
        <source>%1 has no ECG. If one of its channels is an ECG, name it with --ecg-channel.</source>
        <translation>%1 enthält kein EKG. Falls einer der Kanäle ein EKG ist, geben Sie ihn mit --ecg-channel an.</translation>
    </message>
    <message>
        <source>%1 is truncated: it holds %2 of the %3 data records that its header states. Copy it again.</source>
        <translation>%1 ist unvollständig: Die Datei enthält %2 der %3 Datenblöcke, die ihr Header nennt. Kopieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>%1 is not valid EDF: it has gaps but no times for them.</source>
        <translation>%1 ist kein gültiges EDF: Die Datei hat Lücken, aber keine Zeitangaben dazu.</translation>
    </message>
    <message>
        <source>%1 is truncated: it ends inside its EDF header. Copy it again.</source>
        <translation>%1 ist unvollständig: Die Datei endet mitten im EDF-Header. Kopieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>%1 is not valid EDF: its header is written as lines of text, and not as fields of fixed width. Export it again with an EDF writer, or as CSV.</source>
        <translation>%1 ist kein gültiges EDF: Der Header besteht aus Textzeilen statt aus Feldern fester Breite. Exportieren Sie die Datei erneut mit einem EDF-fähigen Programm oder als CSV.</translation>
    </message>
    <message>
        <source>%1 is not valid EDF: the header field &quot;%2&quot; holds &quot;%3&quot;. Export it again.</source>
        <translation>%1 ist kein gültiges EDF: Das Header-Feld „%2“ enthält „%3“. Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>The times in &quot;%1&quot; do not advance finely enough to give one.</source>
        <translation>Die Zeitangaben in „%1“ sind zu grob, um sie daraus zu bestimmen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; states no unit, and its steps do not show one.</source>
        <translation>„%1“ nennt keine Einheit, und auch die Schrittweite lässt keine erkennen.</translation>
    </message>
    <message>
        <source>The times in &quot;%1&quot; span too long a time, so some of them must be wrong.</source>
        <translation>Die Zeitangaben in „%1“ umfassen einen zu langen Zeitraum; einige müssen also falsch sein.</translation>
    </message>
    <message>
        <source>The rate of %1 Hz comes from the times in &quot;%2&quot;.</source>
        <translation>Die Abtastrate von %1 Hz ergibt sich aus den Zeitangaben in „%2“.</translation>
    </message>
    <message>
        <source>The rate of %1 Hz comes from &quot;%2&quot;, read as times in %3.</source>
        <translation>Die Abtastrate von %1 Hz ergibt sich aus „%2“, gelesen als Zeitangaben in %3.</translation>
    </message>
    <message>
        <source>%1 The stated rate of %2 Hz does not fit these times.</source>
        <translation>%1 Die angegebene Abtastrate von %2 Hz passt nicht zu diesen Zeitangaben.</translation>
    </message>
    <message>
        <source>The rate was set to %1 Hz, although the file gives %2 Hz.</source>
        <translation>Die Abtastrate wurde auf %1 Hz gesetzt, obwohl die Datei %2 Hz angibt.</translation>
    </message>
    <message>
        <source>%1 holds no signal.</source>
        <translation>%1 enthält kein Signal.</translation>
    </message>
    <message>
        <source>%1 has no segment %2. Give --segment from 0 to %3.</source>
        <translation>%1 hat kein Segment %2. Geben Sie für --segment einen Wert von 0 bis %3 an.</translation>
    </message>
    <message>
        <source>%1 has no samples in the channel &quot;%2&quot;.</source>
        <translation>%1 enthält im Kanal „%2“ keine Abtastwerte.</translation>
    </message>
    <message>
        <source>The PPG was flipped, as you asked.</source>
        <translation>Das PPG wurde wie gewünscht invertiert.</translation>
    </message>
    <message>
        <source>The PPG is stored upside down, as raw light readings are, and was flipped.</source>
        <translation>Das PPG ist kopfstehend gespeichert, wie bei Rohwerten des Lichtsensors üblich, und wurde invertiert.</translation>
    </message>
    <message>
        <source>The ECG &quot;%1&quot; was left out, because its rate is unknown or out of range.</source>
        <translation>Das EKG „%1“ wurde ausgelassen, weil seine Abtastrate unbekannt ist oder außerhalb des zulässigen Bereichs liegt.</translation>
    </message>
    <message>
        <source>The ECG was flipped, as you asked.</source>
        <translation>Das EKG wurde wie gewünscht invertiert.</translation>
    </message>
    <message>
        <source>The QRS complexes of the ECG &quot;%1&quot; point down, so it was flipped.</source>
        <translation>Die QRS-Komplexe des EKGs „%1“ zeigen nach unten, daher wurde es invertiert.</translation>
    </message>
    <message>
        <source>%1 is too long or damaged: a channel would have %2 samples, and the limit is %3.</source>
        <translation>%1 ist zu lang oder beschädigt: Ein Kanal hätte %2 Abtastwerte, die Obergrenze ist %3.</translation>
    </message>
    <message>
        <source>%1 holds more than %2 values. Split it, or save only the channels you need.</source>
        <translation>%1 enthält mehr als %2 Werte. Teilen Sie die Datei auf oder speichern Sie nur die benötigten Kanäle.</translation>
    </message>
    <message>
        <source>%1 has more than %2 channels. Save only the channels you need.</source>
        <translation>%1 hat mehr als %2 Kanäle. Speichern Sie nur die benötigten Kanäle.</translation>
    </message>
    <message>
        <source>%1 is nested more than %2 levels deep.</source>
        <translation>%1 ist mehr als %2 Ebenen tief verschachtelt.</translation>
    </message>
    <message>
        <source>%1 is packed, and only text is read that way. Unpack it first.</source>
        <translation>%1 ist komprimiert, und so kann nur Text gelesen werden. Entpacken Sie die Datei zuerst.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 ist leer.</translation>
    </message>
    <message>
        <source>%1 is an old or password-protected Excel file. Save it as .xlsx or CSV, without a password.</source>
        <translation>%1 ist eine alte oder passwortgeschützte Excel-Datei. Speichern Sie sie ohne Passwort als .xlsx oder CSV.</translation>
    </message>
    <message>
        <source>%1 looks like a WFDB signal file. Put its .hea file in the same folder.</source>
        <translation>%1 sieht aus wie eine WFDB-Signaldatei. Legen Sie die zugehörige .hea-Datei in denselben Ordner.</translation>
    </message>
    <message>
        <source>The rate of %1 Hz comes from %2.</source>
        <translation>Die Abtastrate von %1 Hz stammt aus %2.</translation>
    </message>
    <message>
        <source>The rate of %1 Hz was taken from the file&apos;s name.</source>
        <translation>Die Abtastrate von %1 Hz wurde dem Dateinamen entnommen.</translation>
    </message>
    <message>
        <source>The subject pattern &quot;%1&quot; is not a valid regular expression.</source>
        <translation>Das Personenmuster „%1“ ist kein gültiger regulärer Ausdruck.</translation>
    </message>
    <message>
        <source>%1 gives two subjects for the record &quot;%2&quot;.</source>
        <translation>%1 nennt für die Messung „%2“ zwei Personen.</translation>
    </message>
    <message>
        <source>%1 needs a column &quot;record&quot; (or &quot;file&quot;) and a column &quot;subject&quot;.</source>
        <translation>%1 benötigt eine Spalte „record“ (oder „file“) und eine Spalte „subject“.</translation>
    </message>
    <message>
        <source>%1 is not in the subject table.</source>
        <translation>%1 steht nicht in der Personentabelle.</translation>
    </message>
    <message>
        <source>%1 does not match the subject pattern.</source>
        <translation>%1 passt nicht zum Personenmuster.</translation>
    </message>
    <message>
        <source>%1 is too large for a table of labels.</source>
        <translation>%1 ist für eine Label-Tabelle zu groß.</translation>
    </message>
    <message>
        <source>Cells that are not numbers, and count as missing: %1. The first is &quot;%2&quot; in line %3.</source>
        <translation>Zellen, die keine Zahl enthalten und als fehlend gelten: %1. Die erste ist „%2“ in Zeile %3.</translation>
    </message>
    <message>
        <source>Lines of text that were skipped: %1. The first is &quot;%2&quot; in line %3.</source>
        <translation>Übersprungene Textzeilen: %1. Die erste ist „%2“ in Zeile %3.</translation>
    </message>
    <message>
        <source>Empty lines that were skipped and not taken for missing samples: %1. The first is line %2.</source>
        <translation>Übersprungene Leerzeilen, die nicht als fehlende Abtastwerte gelten: %1. Die erste ist Zeile %2.</translation>
    </message>
    <message>
        <source>The rate of %1 Hz is stated in the file&apos;s header.</source>
        <translation>Die Abtastrate von %1 Hz ist im Header der Datei angegeben.</translation>
    </message>
    <message>
        <source>The rate of %1 Hz comes from the times of the packets.</source>
        <translation>Die Abtastrate von %1 Hz ergibt sich aus den Zeitangaben der Pakete.</translation>
    </message>
    <message>
        <source>%1 holds no column of numbers. It starts with &quot;%2&quot;.</source>
        <translation>%1 enthält keine Zahlenspalte. Die Datei beginnt mit „%2“.</translation>
    </message>
    <message>
        <source>%1 holds no rows of samples.</source>
        <translation>%1 enthält keine Zeilen mit Abtastwerten.</translation>
    </message>
    <message>
        <source>Numbers such as &quot;%1&quot; were read as %2.</source>
        <translation>Zahlen wie „%1“ wurden als %2 (mit Dezimalpunkt geschrieben) gelesen.</translation>
    </message>
    <message>
        <source>%1 has %2 column names but %3 cells in a row, so its commas may be both separators and decimal marks. Save it with semicolons or with decimal points.</source>
        <translation>%1 hat %2 Spaltennamen, aber %3 Zellen in einer Zeile. Die Kommas dienen also möglicherweise zugleich als Trennzeichen und als Dezimalzeichen. Speichern Sie die Datei mit Semikolons oder mit Dezimalpunkten.</translation>
    </message>
    <message>
        <source>Each of the %1 rows was read as a segment of its own.</source>
        <translation>Jede der %1 Zeilen wurde als eigenes Segment gelesen.</translation>
    </message>
    <message>
        <source>Lines such as &quot;%1&quot; were read as one number with a decimal comma.</source>
        <translation>Zeilen wie „%1“ wurden als eine Zahl mit Dezimalkomma gelesen.</translation>
    </message>
    <message>
        <source>Lines such as &quot;%1&quot; were read as two columns.</source>
        <translation>Zeilen wie „%1“ wurden als zwei Spalten gelesen.</translation>
    </message>
    <message>
        <source>The samples come from the sheet &quot;%1&quot;.</source>
        <translation>Die Abtastwerte stammen aus dem Tabellenblatt „%1“.</translation>
    </message>
    <message>
        <source>%1 is neither text nor in a format that this program reads. Export it as CSV or EDF.</source>
        <translation>%1 ist weder Text noch in einem Format, das dieses Programm liest. Exportieren Sie die Daten als CSV oder EDF.</translation>
    </message>
    <message>
        <source>%1 has a line of more than %2 bytes.</source>
        <translation>%1 enthält eine Zeile von mehr als %2 Byte.</translation>
    </message>
    <message>
        <source>Gaps in the times: %1, with %2 s in all.</source>
        <translation>Lücken in den Zeitangaben: %1, insgesamt %2 s.</translation>
    </message>
    <message>
        <source>The newest row comes first, so the rows were put in time order.</source>
        <translation>Die neueste Zeile steht zuerst, daher wurden die Zeilen zeitlich geordnet.</translation>
    </message>
    <message>
        <source>Places where the clock jumps back: %1. Each became a gap of 1 s.</source>
        <translation>Stellen, an denen die Uhr zurückspringt: %1. Aus jeder wurde eine Lücke von 1 s.</translation>
    </message>
    <message>
        <source>The rate varies, so the samples were interpolated to an even rate.</source>
        <translation>Die Abtastrate schwankt, daher wurden die Abtastwerte auf eine gleichmäßige Rate interpoliert.</translation>
    </message>
    <message>
        <source>%1 is not a Vital Recorder file.</source>
        <translation>%1 ist keine Vital-Recorder-Datei.</translation>
    </message>
    <message>
        <source>The header states no rate, which in WFDB means 250 frames a second.</source>
        <translation>Der Header nennt keine Abtastrate, was in WFDB 250 Frames pro Sekunde bedeutet.</translation>
    </message>
    <message>
        <source>%1 needs the segment %2. Put its files in the same folder.</source>
        <translation>%1 benötigt das Segment %2. Legen Sie dessen Dateien in denselben Ordner.</translation>
    </message>
    <message>
        <source>%1 is damaged: the segment %2 does not fit the record.</source>
        <translation>%1 ist beschädigt: Das Segment %2 passt nicht zur Messung.</translation>
    </message>
    <message>
        <source>%1 is not a valid WFDB header: the line &quot;%2&quot; cannot be read.</source>
        <translation>%1 ist kein gültiger WFDB-Header: Die Zeile „%2“ kann nicht gelesen werden.</translation>
    </message>
    <message>
        <source>%1 is truncated: it announces %2 lines of signals or segments and has %3.</source>
        <translation>%1 ist unvollständig: Die Datei kündigt %2 Signal- oder Segmentzeilen an, enthält aber %3.</translation>
    </message>
    <message>
        <source>%1 is truncated: it holds %2 of the %3 frames that its header states. Copy it again.</source>
        <translation>%1 ist unvollständig: Die Datei enthält %2 der %3 Frames, die ihr Header nennt. Kopieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>%1 is damaged: its FLAC data cannot be decoded.</source>
        <translation>%1 ist beschädigt: Die FLAC-Daten können nicht decodiert werden.</translation>
    </message>
    <message>
        <source>%1 needs the signal file %2. Put it in the same folder.</source>
        <translation>%1 benötigt die Signaldatei %2. Legen Sie diese in denselben Ordner.</translation>
    </message>
    <message>
        <source>%1 names the signal format %2, which WFDB does not define.</source>
        <translation>%1 nennt das Signalformat %2, das in WFDB nicht definiert ist.</translation>
    </message>
    <message>
        <source>%1 is damaged: the entry %2 is not valid XML.</source>
        <translation>%1 ist beschädigt: Der Eintrag %2 ist kein gültiges XML.</translation>
    </message>
    <message>
        <source>%1 is a ZIP archive and no Excel workbook. Unpack it and open a file from it.</source>
        <translation>%1 ist ein ZIP-Archiv und keine Excel-Arbeitsmappe. Entpacken Sie es und öffnen Sie eine Datei daraus.</translation>
    </message>
    <message>
        <source>%1 has no sheet.</source>
        <translation>%1 enthält kein Tabellenblatt.</translation>
    </message>
    <message>
        <source>%1 has no sheet &quot;%2&quot;. Its sheets: %3.</source>
        <translation>%1 enthält kein Tabellenblatt „%2“. Vorhandene Blätter: %3.</translation>
    </message>
    <message>
        <source>%1 is damaged: a cell&apos;s text is missing.</source>
        <translation>%1 ist beschädigt: Der Text einer Zelle fehlt.</translation>
    </message>
    <message>
        <source>%1: a sheet holds more than %2 bytes. Save it as CSV.</source>
        <translation>%1: Ein Tabellenblatt enthält mehr als %2 Byte. Speichern Sie es als CSV.</translation>
    </message>
    <message>
        <source>A pseudo-ECG is a population prior, not this person&apos;s ECG. It is not for diagnosis.</source>
        <translation>Ein Pseudo-EKG ist eine Schätzung aus EKGs anderer Menschen, nicht das EKG dieser Person. Es ist nicht zur Diagnose geeignet.</translation>
    </message>
    <message>
        <source>Finding pulses</source>
        <translation>Pulswellen werden gesucht</translation>
    </message>
    <message>
        <source>Assigning tokens</source>
        <translation>Tokens werden zugeordnet</translation>
    </message>
    <message>
        <source>Retrieving candidates</source>
        <translation>Kandidaten werden abgerufen</translation>
    </message>
    <message>
        <source>%1 is damaged or is not a case file. Open the recording itself.</source>
        <translation>%1 ist beschädigt oder keine Falldatei. Öffnen Sie die Aufzeichnung selbst.</translation>
    </message>
    <message>
        <source>%1 was saved by a newer version of this program. Update to open it.</source>
        <translation>%1 wurde mit einer neueren Version dieses Programms gespeichert. Aktualisieren Sie das Programm, um die Datei zu öffnen.</translation>
    </message>
    <message>
        <source>The recording has changed since this case was saved. Check that its notes and beat edits still fit.</source>
        <translation>Die Aufzeichnung hat sich seit dem Speichern dieses Falls geändert. Prüfen Sie, ob die Notizen und die Änderungen an Schlägen noch passen.</translation>
    </message>
    <message>
        <source>This case was saved with another model (%1), so its tokens and pseudo-ECG differ.</source>
        <translation>Dieser Fall wurde mit einem anderen Modell (%1) gespeichert, daher weichen Tokens und Pseudo-EKG ab.</translation>
    </message>
    <message>
        <source>The name %1 does not say which format to save. End it in .h5, .csv, .edf or .hea.</source>
        <translation>Aus dem Namen %1 geht das Dateiformat nicht hervor. Er muss auf .h5, .csv, .edf oder .hea enden.</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>%1 wird gespeichert</translation>
    </message>
    <message>
        <source>%1 cannot be saved. Check that the disk has room.</source>
        <translation>%1 kann nicht gespeichert werden. Prüfen Sie, ob auf dem Datenträger genug Platz ist.</translation>
    </message>
    <message>
        <source>%1 needs the signal file %2, which exists already. Choose another name.</source>
        <translation>%1 benötigt die Signaldatei %2, die aber bereits existiert. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Embedding the PPG</source>
        <translation>Embeddings des PPGs werden berechnet</translation>
    </message>
    <message>
        <source>Embedding the pseudo-ECG</source>
        <translation>Embeddings des Pseudo-EKGs werden berechnet</translation>
    </message>
    <message>
        <source>dead</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>thin</source>
        <translation>spärlich</translation>
    </message>
    <message>
        <source>dominated</source>
        <translation>dominiert</translation>
    </message>
    <message>
        <source>incoherent</source>
        <translation>inkohärent</translation>
    </message>
    <message>
        <source>near-duplicate</source>
        <translation>Fast-Duplikat</translation>
    </message>
    <message>
        <source>The entry is empty, so all candidates are borrowed from other codes.</source>
        <translation>Der Eintrag ist leer, daher sind alle Kandidaten von anderen Codes geliehen.</translation>
    </message>
    <message>
        <source>The entry has fewer than %1 patches, too few for a reliable mean.</source>
        <translation>Der Eintrag hat weniger als %1 Ausschnitte, zu wenige für ein verlässliches Mittel.</translation>
    </message>
    <message>
        <source>One subject gave at least %1% of the patches. The code may show that person rather than a population, which is also a privacy risk.</source>
        <translation>Mindestens %1&#xa0;% der Ausschnitte stammen von einer einzigen Person. Der Code bildet womöglich diese Person statt einer Population ab, was auch ein Datenschutzrisiko ist.</translation>
    </message>
    <message>
        <source>The ECG patches disagree: their mean pairwise r is below %1.</source>
        <translation>Die EKG-Ausschnitte sind uneinheitlich: Ihr mittleres paarweises r liegt unter %1.</translation>
    </message>
    <message>
        <source>Another code lies within %1% of the median distance between nearest codes.</source>
        <translation>Der Abstand zu einem anderen Code beträgt höchstens %1&#xa0;% des medianen Abstands zwischen nächstgelegenen Codes.</translation>
    </message>
    <message>
        <source>Measuring the codes</source>
        <translation>Codes werden vermessen</translation>
    </message>
    <message>
        <source>The number of candidates must be at least 1.</source>
        <translation>Die Anzahl der Kandidaten muss mindestens 1 sein.</translation>
    </message>
    <message>
        <source>Every patch of the model is excluded, so there is nothing to retrieve. Undo some exclusions.</source>
        <translation>Alle Ausschnitte des Modells sind ausgeschlossen, daher lässt sich nichts abrufen. Heben Sie einige Ausschlüsse auf.</translation>
    </message>
    <message>
        <source>The audit file %1 is damaged: %2. Repair it in a text editor, or move it away to go on without it.</source>
        <translation>Die Audit-Datei %1 ist beschädigt: %2. Reparieren Sie sie in einem Texteditor, oder verschieben Sie sie, um ohne sie fortzufahren.</translation>
    </message>
    <message>
        <source>the verdict &quot;%1&quot; is not good, doubtful or exclude</source>
        <translation>Das Urteil „%1“ ist weder good noch doubtful noch exclude</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole number from 0 to %2</source>
        <translation>„%1“ muss eine ganze Zahl von 0 bis %2 sein</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is unknown</source>
        <translation>Der Schlüssel „%1“ ist unbekannt</translation>
    </message>
    <message>
        <source>&quot;%1&quot; %2 is listed twice</source>
        <translation>„%1“ %2 ist doppelt aufgeführt</translation>
    </message>
    <message>
        <source>its format or version is wrong</source>
        <translation>Format oder Version stimmt nicht</translation>
    </message>
    <message>
        <source>The audit file %1 was written by a newer version of this program. Update the program.</source>
        <translation>Die Audit-Datei %1 wurde von einer neueren Version dieses Programms geschrieben. Aktualisieren Sie das Programm.</translation>
    </message>
    <message>
        <source>The audit file %1 belongs to a different model, so it is not applied. Move it away to start a new audit.</source>
        <translation>Die Audit-Datei %1 gehört zu einem anderen Modell und wird daher nicht angewendet. Verschieben Sie sie, um ein neues Audit zu beginnen.</translation>
    </message>
    <message>
        <source>%1 cannot be renamed: %2.</source>
        <translation>%1 kann nicht umbenannt werden: %2.</translation>
    </message>
    <message>
        <source>Retrieval leaves out what %1 excludes (codes: %2, patches: %3).</source>
        <translation>Der Abruf lässt aus, was %1 ausschließt (Codes: %2, Ausschnitte: %3).</translation>
    </message>
    <message>
        <source>The audit of the model that was replaced is now %1.</source>
        <translation>Das Audit des ersetzten Modells heißt jetzt %1.</translation>
    </message>
    <message>
        <source>The verdicts and notes were not copied to the new model. %1</source>
        <translation>Die Urteile und Notizen wurden nicht in das neue Modell übernommen. %1</translation>
    </message>
    <message>
        <source>%1 is saved (patches kept: %2, removed: %3, codes emptied: %4).</source>
        <translation>%1 wurde gespeichert (Ausschnitte behalten: %2, entfernt: %3, Codes geleert: %4).</translation>
    </message>
    <message>
        <source>The codebook was still trained on the removed patches. To undo that too, train again without them.</source>
        <translation>Die entfernten Ausschnitte sind dennoch in das Training des Codebuchs eingegangen. Um auch diesen Einfluss zu beseitigen, trainieren Sie ohne sie neu.</translation>
    </message>
    <message>
        <source>The copy still holds real ECG and PPG patches, grouped by person, so it is not anonymous. Check that the data&apos;s licence and consent allow sharing.</source>
        <translation>Die Kopie enthält weiterhin reale EKG- und PPG-Ausschnitte, nach Personen gruppiert, und ist daher nicht anonym. Prüfen Sie, ob Lizenz und Einwilligung die Weitergabe der Daten erlauben.</translation>
    </message>
    <message>
        <source>%1 has no subject &quot;%2&quot;. Its ids look like this: %3.</source>
        <translation>%1 enthält keine Person „%2“. Die Kennungen sehen so aus: %3.</translation>
    </message>
    <message>
        <source>Choosing the patches to keep</source>
        <translation>Verbleibende Ausschnitte werden ausgewählt</translation>
    </message>
    <message>
        <source>No patch of %1 would be left. Remove or exclude less.</source>
        <translation>Von %1 bliebe kein Ausschnitt übrig. Entfernen Sie weniger oder schließen Sie weniger aus.</translation>
    </message>
    <message>
        <source>Saving the model</source>
        <translation>Modell wird gespeichert</translation>
    </message>
    <message>
        <source>The patches cannot be stored in %1. Check that the disk is not full.</source>
        <translation>Die Ausschnitte können nicht in %1 abgelegt werden. Prüfen Sie, ob der Datenträger voll ist.</translation>
    </message>
    <message>
        <source>The stored patches cannot be read back. Check the disk.</source>
        <translation>Die abgelegten Ausschnitte können nicht wieder gelesen werden. Prüfen Sie den Datenträger.</translation>
    </message>
    <message>
        <source>%1 is damaged: its head does not fit its PPG encoder.</source>
        <translation>%1 ist beschädigt: Der Projektionskopf passt nicht zum PPG-Encoder.</translation>
    </message>
    <message>
        <source>%1 is not a P2E-VQ model, or its header is damaged. Models come from training.</source>
        <translation>%1 ist kein P2E-VQ-Modell, oder der Header ist beschädigt. Modelle entstehen durch Training.</translation>
    </message>
    <message>
        <source>%1 comes from a newer release: its format version is %2, and this one reads up to %3. Update P2E-VQ Explorer.</source>
        <translation>%1 stammt aus einer neueren Programmversion: Die Formatversion ist %2, dieses Programm liest nur bis %3. Aktualisieren Sie P2E-VQ Explorer.</translation>
    </message>
    <message>
        <source>%1 is damaged: its memory does not fit the rest of the model.</source>
        <translation>%1 ist beschädigt: Das Gedächtnis passt nicht zum übrigen Modell.</translation>
    </message>
    <message>
        <source>The built-in encoder takes no weights. Name the encoder that %1 is for.</source>
        <translation>Der integrierte Encoder verwendet keine Gewichte. Geben Sie den Encoder an, für den %1 bestimmt ist.</translation>
    </message>
    <message>
        <source>A model cannot use the encoder %1 for this signal. Choose one of: %2.</source>
        <translation>Ein Modell kann den Encoder %1 für dieses Signal nicht verwenden. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>There is nothing to train on. Give recordings that have both PPG and ECG.</source>
        <translation>Es gibt keine Trainingsdaten. Geben Sie Aufzeichnungen an, die PPG und EKG enthalten.</translation>
    </message>
    <message>
        <source>%1 of %2 parts were prepared already.</source>
        <translation>Bereits vorbereitete Teile: %1 von %2.</translation>
    </message>
    <message>
        <source>%1 has no heartbeat that is clean in both PPG and ECG.</source>
        <translation>%1 enthält keinen Herzschlag, der sowohl im PPG als auch im EKG störungsfrei ist.</translation>
    </message>
    <message>
        <source>Skipped: %1</source>
        <translation>Übersprungen: %1</translation>
    </message>
    <message>
        <source>No recording files were found in %1.</source>
        <translation>In %1 wurden keine Aufzeichnungsdateien gefunden.</translation>
    </message>
    <message>
        <source>None of the recordings can be trained on. %1</source>
        <translation>Keine der Aufzeichnungen eignet sich zum Training. %1</translation>
    </message>
    <message>
        <source>The data holds one subject, so none can be held out. Set the holdout to 0.</source>
        <translation>Die Daten enthalten nur eine Person, daher kann keine zurückgehalten werden. Setzen Sie den Anteil zurückgehaltener Personen auf 0.</translation>
    </message>
    <message>
        <source>The data holds only %1 paired heartbeats, and a model needs at least %2. Add recordings.</source>
        <translation>Die Daten enthalten nur %1 gepaarte Herzschläge, ein Modell benötigt aber mindestens %2. Fügen Sie Aufzeichnungen hinzu.</translation>
    </message>
    <message>
        <source>%1 codes cannot be learned from %2 patches. Ask for fewer codes, or add recordings.</source>
        <translation>%1 Codes lassen sich nicht aus %2 Ausschnitten lernen. Wählen Sie weniger Codes oder fügen Sie Aufzeichnungen hinzu.</translation>
    </message>
    <message>
        <source>Using %1 codes, not %2: at most one code per %3 patches.</source>
        <translation>Es werden %1 statt %2 Codes verwendet: höchstens ein Code je %3 Ausschnitte.</translation>
    </message>
    <message>
        <source>The number of codes must be from 1 to %1.</source>
        <translation>Die Anzahl der Codes muss zwischen 1 und %1 liegen.</translation>
    </message>
    <message>
        <source>The number of epochs must be at least 1.</source>
        <translation>Die Anzahl der Epochen muss mindestens 1 sein.</translation>
    </message>
    <message>
        <source>The share of held-out subjects must be at least 0 and below 1.</source>
        <translation>Der Anteil zurückgehaltener Personen muss mindestens 0 und kleiner als 1 sein.</translation>
    </message>
    <message>
        <source>Choose a file for the model.</source>
        <translation>Wählen Sie eine Datei für das Modell.</translation>
    </message>
    <message>
        <source>Loading the encoders</source>
        <translation>Encoder werden geladen</translation>
    </message>
    <message>
        <source>Extracting patches</source>
        <translation>Ausschnitte werden extrahiert</translation>
    </message>
    <message>
        <source>%1 patches from %2 subjects; %3 subjects held out.</source>
        <translation>Ausschnitte: %1; Personen: %2; zurückgehaltene Personen: %3.</translation>
    </message>
    <message>
        <source>Learning the codebook</source>
        <translation>Codebuch wird gelernt</translation>
    </message>
    <message>
        <source>Only %1 of %2 codes are in use. Idle codes take some hundred steps to be re-seeded, so train for more epochs.</source>
        <translation>Nur %1 von %2 Codes werden genutzt. Ungenutzte Codes werden erst nach einigen hundert Schritten neu initialisiert; trainieren Sie daher mit mehr Epochen.</translation>
    </message>
    <message>
        <source>Filing the ECG patches</source>
        <translation>EKG-Ausschnitte werden abgelegt</translation>
    </message>
    <message>
        <source>missing samples</source>
        <translation>fehlende Abtastwerte</translation>
    </message>
    <message>
        <source>flat signal</source>
        <translation>flaches Signal</translation>
    </message>
    <message>
        <source>clipped signal</source>
        <translation>übersteuertes Signal</translation>
    </message>
    <message>
        <source>artefact or unusual beat</source>
        <translation>Artefakt oder auffälliger Schlag</translation>
    </message>
    <message>
        <source>no clear pulse</source>
        <translation>kein klarer Puls</translation>
    </message>
    <message>
        <source>too short to judge</source>
        <translation>zu kurz zur Beurteilung</translation>
    </message>
    <message>
        <source>Choose the recordings.</source>
        <translation>Wählen Sie die Aufzeichnungen.</translation>
    </message>
    <message>
        <source>Tokens from the PPG alone</source>
        <translation>Tokens allein aus dem PPG</translation>
    </message>
    <message>
        <source>Tokens from PPG cut at the R peaks</source>
        <translation>Tokens aus dem an den R-Zacken geschnittenen PPG</translation>
    </message>
    <message>
        <source>ROC curve</source>
        <translation>ROC-Kurve</translation>
    </message>
    <message>
        <source>False positive rate</source>
        <translation>Falsch-positiv-Rate</translation>
    </message>
    <message>
        <source>True positive rate</source>
        <translation>Richtig-positiv-Rate</translation>
    </message>
    <message>
        <source>Precision and recall</source>
        <translation>Precision-Recall-Kurve</translation>
    </message>
    <message>
        <source>Recall</source>
        <translation>Recall (Sensitivität)</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>Precision (PPV)</translation>
    </message>
    <message>
        <source>Difference from PPG only</source>
        <translation>Differenz zu „Nur PPG“</translation>
    </message>
    <message>
        <source>AUROC, with 95% interval</source>
        <translation>AUROC mit 95-%-Konfidenzintervall</translation>
    </message>
    <message>
        <source>C, where 0 is PPG only</source>
        <translation>C (0 = nur PPG)</translation>
    </message>
    <message>
        <source>Pearson r with the true ECG</source>
        <translation>Pearson-r mit dem echten EKG</translation>
    </message>
    <message>
        <source>Beats</source>
        <translation>Schläge</translation>
    </message>
    <message>
        <source>There are no %1 weights at %2. Give the path of %3, or none to use a downloaded copy.</source>
        <translation>Unter %2 liegen keine %1-Gewichte. Geben Sie den Pfad von %3 an, oder keinen, um eine heruntergeladene Kopie zu verwenden.</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1, run %2</source>
        <translation>%1, Lauf %2</translation>
    </message>
    <message>
        <source>%1 holds more than %2 bytes of JSON. Save it as CSV.</source>
        <translation>%1 enthält mehr als %2 Bytes JSON. Speichern Sie die Datei als CSV.</translation>
    </message>
    <message>
        <source>The channel &quot;%1&quot; was taken as the PPG, but it looks like an ECG.</source>
        <translation>Der Kanal „%1“ wurde als PPG übernommen, sieht aber wie ein EKG aus.</translation>
    </message>
    <message>
        <source>%1 is truncated or damaged: it is not valid JSON.</source>
        <translation>%1 ist abgeschnitten oder beschädigt: Es ist kein gültiges JSON.</translation>
    </message>
    <message>
        <source>The rows were split into channels by the sensor that &quot;%1&quot; names.</source>
        <translation>Die Zeilen wurden nach dem in „%1“ genannten Sensor auf Kanäle verteilt.</translation>
    </message>
    <message>
        <source>A row holds a packet of samples, which were read one after another.</source>
        <translation>Jede Zeile enthält ein Paket von Abtastwerten, die nacheinander gelesen wurden.</translation>
    </message>
    <message>
        <source>Simulated data. %1</source>
        <translation>Simulierte Daten. %1</translation>
    </message>
    <message>
        <source>More warnings are listed with the set-up below.</source>
        <translation>Weitere Warnungen stehen unten beim Versuchsaufbau.</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>%1 codes for %2 patches is more than one code per %3 patches; many entries will be thin.</source>
        <translation>%1 Codes für %2 Ausschnitte sind mehr als ein Code je %3 Ausschnitte; viele Einträge werden spärlich besetzt sein.</translation>
    </message>
    <message>
        <source>%1 is the input, or part of it, and would be lost. Choose another name.</source>
        <translation>%1 ist die Eingabe oder ein Teil davon und ginge verloren. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>%1 is named for two outputs. Give each its own file.</source>
        <translation>%1 ist für zwei Ausgaben angegeben. Geben Sie jeder eine eigene Datei.</translation>
    </message>
    <message>
        <source>There is no recipe named %1. Choose one of: %2.</source>
        <translation>Es gibt kein Rezept namens %1. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>Irregular, no P wave</source>
        <translation>Unregelmäßig, keine P-Welle</translation>
    </message>
    <message>
        <source>Ectopic beat</source>
        <translation>Ektoper Schlag</translation>
    </message>
    <message>
        <source>Hidden beat</source>
        <translation>Verborgener Schlag</translation>
    </message>
    <message>
        <source>Wide QRS</source>
        <translation>Breiter QRS</translation>
    </message>
    <message>
        <source>%1: unknown, because this model stores no findings. Train it again.</source>
        <translation>%1: unbekannt, da dieses Modell keine Befunde speichert. Trainieren Sie es neu.</translation>
    </message>
    <message>
        <source>%1: unknown, because the memory holds it from too few people (%2 of the %3 needed).</source>
        <translation>%1: unbekannt, da der Speicher dies von zu wenigen Personen enthält (%2 von %3 nötigen).</translation>
    </message>
    <message>
        <source>%1: a PPG cannot tell with this model (AUROC %2).</source>
        <translation>%1: mit diesem Modell aus einem PPG nicht erkennbar (AUROC %2).</translation>
    </message>
    <message>
        <source>%1: AUROC %2 and calibration error %3, with each person&apos;s own heartbeats left out of their candidates.</source>
        <translation>%1: AUROC %2 und Kalibrierfehler %3, wobei die eigenen Herzschläge jeder Person unter ihren Kandidaten fehlen.</translation>
    </message>
    <message>
        <source>most candidates hid a beat here</source>
        <translation>die meisten Kandidaten verbargen hier einen Schlag</translation>
    </message>
    <message>
        <source>Using %1 codes, so that an entry holds many of the %2 subjects.</source>
        <translation>Es werden %1 Codes verwendet, damit ein Eintrag viele der %2 Personen enthält.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be read. %2</source>
        <translation>„%1“ lässt sich nicht lesen. %2</translation>
    </message>
    <message>
        <source>It is truncated or damaged.</source>
        <translation>Die Datei ist abgeschnitten oder beschädigt.</translation>
    </message>
    <message>
        <source>A newer HDF5 library than this program&apos;s %1.%2 wrote it. Save it in the older layout, as h5py does with libver=&quot;earliest&quot;.</source>
        <translation>Die Datei stammt von einer neueren HDF5-Bibliothek als der Version %1.%2 dieses Programms. Speichern Sie sie im älteren Aufbau, wie h5py es mit libver=&quot;earliest&quot; tut.</translation>
    </message>
    <message>
        <source>%1 is compressed with the HDF5 filter %2 (%3), which is not installed. Save it with gzip compression.</source>
        <translation>%1 ist mit dem HDF5-Filter %2 (%3) komprimiert, der nicht installiert ist. Speichern Sie die Datei mit gzip-Kompression.</translation>
    </message>
    <message>
        <source>%1 is truncated or damaged.</source>
        <translation>%1 ist abgeschnitten oder beschädigt.</translation>
    </message>
    <message>
        <source>%1 cannot be opened. %2</source>
        <translation>%1 lässt sich nicht öffnen. %2</translation>
    </message>
    <message>
        <source>The file was cut short: it holds %1 of the %2 rows that its header states.</source>
        <translation>Die Datei ist abgeschnitten: Sie enthält %1 der %2 Zeilen, die ihr Kopf angibt.</translation>
    </message>
    <message>
        <source>The file was cut short. What is complete was read, and whatever followed is missing.</source>
        <translation>Die Datei ist abgeschnitten. Was vollständig ist, wurde gelesen; alles Weitere fehlt.</translation>
    </message>
    <message>
        <source>%1: the ECG channel &quot;%2&quot; is flat, as when a lead is off. If another channel is an ECG, name it with --ecg-channel.</source>
        <translation>%1: Der EKG-Kanal „%2“ ist flach, wie bei einer gelösten Elektrode. Wenn ein anderer Kanal ein EKG ist, nennen Sie ihn mit --ecg-channel.</translation>
    </message>
    <message>
        <source>The ECG channel &quot;%1&quot; is flat, and was left out.</source>
        <translation>Der EKG-Kanal „%1“ ist flach und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The channel &quot;%1&quot; was left out. %2</source>
        <translation>Der Kanal „%1“ wurde ausgelassen. %2</translation>
    </message>
    <message>
        <source>The channel &quot;%1&quot; shows the pulse best.</source>
        <translation>Der Kanal „%1“ zeigt den Puls am besten.</translation>
    </message>
    <message>
        <source>%1 holds readings such as a heart rate (%2), but no PPG waveform. Export the raw signal instead. If one of its channels (%3) is that signal, name it with --channel.</source>
        <translation>%1 enthält Messwerte wie eine Herzfrequenz (%2), aber keine PPG-Kurve. Exportieren Sie stattdessen das Rohsignal. Wenn einer der Kanäle (%3) dieses Signal ist, nennen Sie ihn mit --channel.</translation>
    </message>
    <message>
        <source>The ECG is the lead &quot;%1&quot;, because &quot;%2&quot; is missing or shows no heartbeats for much of the time.</source>
        <translation>Als EKG dient die Ableitung „%1“, weil „%2“ über weite Strecken fehlt oder keine Herzschläge zeigt.</translation>
    </message>
    <message>
        <source>The header gives no usable range for %1, so the digital values are used, without a unit.</source>
        <translation>Der Dateikopf nennt keinen brauchbaren Bereich für %1, daher werden die digitalen Werte ohne Einheit verwendet.</translation>
    </message>
    <message>
        <source>The file was cut short: it holds %1 of the %2 data records that its header states, so %3 s are missing.</source>
        <translation>Die Datei ist abgeschnitten: Sie enthält %1 der %2 Datensätze, die ihr Kopf angibt; es fehlen %3 s.</translation>
    </message>
    <message>
        <source>The first %1 hours hold no signal, and were left out.</source>
        <translation>Die ersten %1 Stunden enthalten kein Signal und wurden ausgelassen.</translation>
    </message>
    <message>
        <source>Long gaps split the file into %1 separate segments.</source>
        <translation>Lange Lücken teilen die Datei in %1 getrennte Segmente.</translation>
    </message>
    <message>
        <source>The PPG channel &quot;%1&quot; is flat.</source>
        <translation>Der PPG-Kanal „%1“ ist flach.</translation>
    </message>
    <message>
        <source>The ECG channel &quot;%1&quot; is flat.</source>
        <translation>Der EKG-Kanal „%1“ ist flach.</translation>
    </message>
    <message>
        <source>The ECG &quot;%1&quot; was not recorded at the same time as this PPG.</source>
        <translation>Das EKG „%1“ wurde nicht zur selben Zeit wie dieses PPG aufgezeichnet.</translation>
    </message>
    <message>
        <source>%1 is damaged: its times span thousands of years.</source>
        <translation>%1 ist beschädigt: Die Zeiten umfassen Tausende von Jahren.</translation>
    </message>
    <message>
        <source>Lines that are not numbers, and count as missing: %1.</source>
        <translation>Zeilen, die keine Zahlen sind und als fehlend gelten: %1.</translation>
    </message>
    <message>
        <source>Each of the %1 blocks was read as a segment of its own.</source>
        <translation>Jeder der %1 Blöcke wurde als eigenes Segment gelesen.</translation>
    </message>
    <message>
        <source>Blocks that cannot be read: %1. %2</source>
        <translation>Nicht lesbare Blöcke: %1. %2</translation>
    </message>
    <message>
        <source>Rows of other sensors that were skipped: %1.</source>
        <translation>Übersprungene Zeilen anderer Sensoren: %1.</translation>
    </message>
    <message>
        <source>The first number, %1, was taken as the start time and not as a sample.</source>
        <translation>Die erste Zahl, %1, wurde als Startzeit und nicht als Abtastwert gelesen.</translation>
    </message>
    <message>
        <source>%1 is a header or a page of settings, not a table of samples. Open the recording that it belongs to, or export that as CSV or EDF.</source>
        <translation>%1 ist eine Kopf- oder Einstellungsdatei und keine Tabelle mit Abtastwerten. Öffnen Sie die zugehörige Aufzeichnung oder exportieren Sie diese als CSV oder EDF.</translation>
    </message>
    <message>
        <source>The first %1 rows arrived at once, so their times were not used.</source>
        <translation>Die ersten %1 Zeilen kamen auf einmal an, daher wurden ihre Zeiten nicht verwendet.</translation>
    </message>
    <message>
        <source>Samples of &quot;%1&quot; that were lost on the way, and count as missing: %2.</source>
        <translation>Abtastwerte von „%1“, die bei der Übertragung verloren gingen und als fehlend gelten: %2.</translation>
    </message>
    <message>
        <source>Damaged records that were left out: %1.</source>
        <translation>Ausgelassene beschädigte Datensätze: %1.</translation>
    </message>
    <message>
        <source>The track &quot;%1&quot; is dated long before the others, which are not timed from it.</source>
        <translation>Die Spur „%1“ ist lange vor den anderen datiert; deren Zeit zählt nicht ab dieser Spur.</translation>
    </message>
    <message>
        <source>Segments that cannot be read, and became gaps: %1. %2</source>
        <translation>Nicht lesbare Segmente, die zu Lücken wurden: %1. %2</translation>
    </message>
    <message>
        <source>%1 was cut short: it holds %2 of the %3 frames that its header states, so %4 s are missing.</source>
        <translation>%1 ist abgeschnitten: Die Datei enthält %2 der %3 Frames, die ihr Kopf angibt; es fehlen %4 s.</translation>
    </message>
    <message>
        <source>%1: the channel &quot;%2&quot; has %3 samples a second, and a waveform needs %4 to %5. Choose another channel, or correct the rate with --rate. Readings such as a heart rate cannot be used.</source>
        <translation>%1: Der Kanal „%2“ hat %3 Abtastwerte pro Sekunde, eine Kurve braucht %4 bis %5. Wählen Sie einen anderen Kanal oder korrigieren Sie die Rate mit --rate. Messwerte wie eine Herzfrequenz sind nicht verwendbar.</translation>
    </message>
    <message>
        <source>750 intensive-care recordings from the minutes before an arrhythmia alarm, 617 of them with PPG and lead II (Clifford et al. 2015, PhysioNet). They are checked against the checksums published with them.</source>
        <translation>750 Aufzeichnungen von Intensivstationen aus den Minuten vor einem Arrhythmiealarm, 617 davon mit PPG und Ableitung II (Clifford et al. 2015, PhysioNet). Sie werden anhand der mit ihnen veröffentlichten Prüfsummen geprüft.</translation>
    </message>
    <message>
        <source>%1 is not a list of records. Try again later.</source>
        <translation>%1 ist keine Liste von Aufzeichnungen. Versuchen Sie es später erneut.</translation>
    </message>
    <message>
        <source>%1 has no checksum for %2, so the files cannot be checked. Try again later.</source>
        <translation>%1 enthält keine Prüfsumme für %2, daher lassen sich die Dateien nicht prüfen. Versuchen Sie es später erneut.</translation>
    </message>
    <message>
        <source>The proxy wants a user name and a password. Give them in its address, as in http://user:password@host:8080, or the password in P2EVQ_PROXY_PASSWORD. A password is never saved.</source>
        <translation>Der Proxy verlangt Benutzername und Passwort. Geben Sie beides in seiner Adresse an, etwa http://user:password@host:8080, oder das Passwort in P2EVQ_PROXY_PASSWORD. Ein Passwort wird nie gespeichert.</translation>
    </message>
    <message>
        <source>%1 came encoded as %2, although the plain file was asked for. Use another mirror or proxy, or fetch the file in a browser and use that copy.</source>
        <translation>%1 kam als %2 kodiert an, obwohl die unveränderte Datei angefordert wurde. Verwenden Sie einen anderen Spiegelserver oder Proxy, oder laden Sie die Datei im Browser und verwenden Sie diese Kopie.</translation>
    </message>
    <message>
        <source>%1 The server asks to wait %2 s.</source>
        <translation>%1 Der Server bittet, %2 s zu warten.</translation>
    </message>
    <message>
        <source>The server is busy. Trying again in %1 s.</source>
        <translation>Der Server ist ausgelastet. Neuer Versuch in %1 s.</translation>
    </message>
    <message>
        <source>A model exported for sharing cannot recognise its subjects, so it cannot leave them out. Results on people who are in its memory are too good.</source>
        <translation>Ein zur Weitergabe exportiertes Modell erkennt seine Personen nicht und kann sie daher nicht auslassen. Ergebnisse für Personen in seinem Gedächtnis fallen zu gut aus.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>%1 is a damaged AcqKnowledge file, or of a layout that is not known here. Save it as text in AcqKnowledge.</source>
        <translation>%1 ist eine beschädigte AcqKnowledge-Datei oder hat einen hier unbekannten Aufbau. Speichern Sie sie in AcqKnowledge als Text.</translation>
    </message>
    <message>
        <source>%1 has %2=%3, which cannot be read. Export it as binary samples over time.</source>
        <translation>%1 enthält %2=%3, was sich nicht lesen lässt. Exportieren Sie binäre Abtastwerte im Zeitbereich.</translation>
    </message>
    <message>
        <source>%1 is an Avro file that is damaged or cut short. Download it again.</source>
        <translation>%1 ist eine beschädigte oder abgeschnittene Avro-Datei. Laden Sie sie erneut herunter.</translation>
    </message>
    <message>
        <source>%1 is an Avro file with no samples in rawData.bvp, where EmbracePlus keeps its PPG.</source>
        <translation>%1 ist eine Avro-Datei ohne Abtastwerte in rawData.bvp, wo EmbracePlus sein PPG ablegt.</translation>
    </message>
    <message>
        <source>%1 is packed with %2, and only deflate is read. Use the file as Empatica delivers it.</source>
        <translation>%1 ist mit %2 gepackt, und nur deflate wird gelesen. Verwenden Sie die Datei so, wie Empatica sie liefert.</translation>
    </message>
    <message>
        <source>%1: %2 is not as an Empatica E4 writes it. Unpack the archive and open that file.</source>
        <translation>%1: %2 ist nicht so, wie ein Empatica E4 es schreibt. Entpacken Sie das Archiv und öffnen Sie diese Datei.</translation>
    </message>
    <message>
        <source>The file ends early: it holds %1 of this channel&apos;s %2 samples.</source>
        <translation>Die Datei endet vorzeitig: Sie enthält %1 der %2 Abtastwerte dieses Kanals.</translation>
    </message>
    <message>
        <source>The rate, %1 Hz, comes from the times at which the log starts and stops.</source>
        <translation>Die Abtastrate, %1 Hz, stammt aus den Zeiten, zu denen das Protokoll beginnt und endet.</translation>
    </message>
    <message>
        <source>The file is cut short or damaged, in %1 of its bytes. The rest was read.</source>
        <translation>Die Datei ist in %1 ihrer Bytes abgeschnitten oder beschädigt. Der Rest wurde gelesen.</translation>
    </message>
    <message>
        <source>A stream was left out, because its header cannot be used.</source>
        <translation>Ein Datenstrom wurde ausgelassen, weil sein Kopf unbrauchbar ist.</translation>
    </message>
    <message>
        <source>The rate, %1 Hz, comes from the stream&apos;s time stamps.</source>
        <translation>Die Abtastrate, %1 Hz, stammt aus den Zeitstempeln des Datenstroms.</translation>
    </message>
    <message>
        <source>The subjects &quot;%1&quot; and &quot;%2&quot; are taken for one person. If they are two, give them ids that differ more.</source>
        <translation>Die Personen „%1“ und „%2“ gelten als dieselbe. Sind es zwei, geben Sie ihnen Kennungen, die sich stärker unterscheiden.</translation>
    </message>
    <message>
        <source>Rows of the subject table that match no file: %1 (%2).</source>
        <translation>Zeilen der Personentabelle, die zu keiner Datei passen: %1 (%2).</translation>
    </message>
    <message>
        <source>The header gives no rate for signal %1, so that was worked out from the file&apos;s size.</source>
        <translation>Der Dateikopf nennt keine Rate für Signal %1, daher wurde sie aus der Dateigröße errechnet.</translation>
    </message>
    <message>
        <source>upright</source>
        <translation>aufwärts</translation>
    </message>
    <message>
        <source>downward</source>
        <translation>abwärts</translation>
    </message>
    <message>
        <source>wide, up</source>
        <translation>breit, auf</translation>
    </message>
    <message>
        <source>wide, down</source>
        <translation>breit, ab</translation>
    </message>
    <message>
        <source>%1 has no ECG to enrol. Choose a recording that has one.</source>
        <translation>%1 enthält kein EKG zum Erfassen. Wählen Sie eine Aufzeichnung mit EKG.</translation>
    </message>
    <message>
        <source>The ECG of %1 lasts %2 s, so it has nothing in the span to enrol. Choose an earlier one.</source>
        <translation>Das EKG von %1 dauert %2 s und reicht nicht in den zu erfassenden Abschnitt. Wählen Sie einen früheren.</translation>
    </message>
    <message>
        <source>Keeping %1 single minutes from all over %2.</source>
        <translation>Aus ganz %2 werden %1 einzelne Minuten behalten.</translation>
    </message>
    <message>
        <source>The ECG (%1) of %2 is flat or missing in the span to enrol. Choose another span or lead.</source>
        <translation>Das EKG (%1) von %2 ist im zu erfassenden Abschnitt flach oder fehlt. Wählen Sie einen anderen Abschnitt oder eine andere Ableitung.</translation>
    </message>
    <message>
        <source>Too few clean heartbeats to enrol in the ECG (%1) of %2: %3, where %4 are needed. Choose a longer or cleaner span.</source>
        <translation>Zu wenige saubere Herzschläge im EKG (%1) von %2: %3, nötig sind %4. Wählen Sie einen längeren oder saubereren Abschnitt.</translation>
    </message>
    <message>
        <source>%1 has another subject id than the recordings before it. Check that they are of one person.</source>
        <translation>%1 hat eine andere Personenkennung als die Aufzeichnungen davor. Prüfen Sie, ob sie von derselben Person stammen.</translation>
    </message>
    <message>
        <source>Finding clean heartbeats</source>
        <translation>Saubere Herzschläge werden gesucht</translation>
    </message>
    <message>
        <source>%1 is left out: its lead is %2, and must not be mixed with %3. Enrol it on its own.</source>
        <translation>%1 wird ausgelassen: Die Ableitung %2 darf nicht mit %3 gemischt werden. Erfassen Sie die Datei einzeln.</translation>
    </message>
    <message>
        <source>%1 is left out: it has no clean heartbeat like those of the other recordings.</source>
        <translation>%1 wird ausgelassen: Kein sauberer Herzschlag darin gleicht denen der anderen Aufzeichnungen.</translation>
    </message>
    <message>
        <source>%1 has another subject id than the enrolled %2. Check that they are of one person.</source>
        <translation>%1 hat eine andere Personenkennung als das erfasste %2. Prüfen Sie, ob beide von derselben Person stammen.</translation>
    </message>
    <message>
        <source>%1 is damaged or holds no person. Enrol the ECG again.</source>
        <translation>%1 ist beschädigt oder enthält keine Person. Erfassen Sie das EKG erneut.</translation>
    </message>
    <message>
        <source>The name %1 is not that of a person file. End it in %2.</source>
        <translation>%1 ist kein Name für eine Personendatei. Lassen Sie ihn auf %2 enden.</translation>
    </message>
    <message>
        <source>%1 would be too large to open again. Enrol fewer or shorter recordings.</source>
        <translation>%1 wäre zu groß, um wieder geöffnet zu werden. Erfassen Sie weniger oder kürzere Aufzeichnungen.</translation>
    </message>
    <message>
        <source>Personal: this beat is the mean of this person&apos;s enrolled heartbeats.</source>
        <translation>Persönlich: Dieser Schlag ist das Mittel der erfassten Herzschläge dieser Person.</translation>
    </message>
    <message>
        <source>Population: the rhythm here is more irregular than in this person&apos;s enrolled ECG.</source>
        <translation>Population: Der Rhythmus ist hier unregelmäßiger als im erfassten EKG dieser Person.</translation>
    </message>
    <message>
        <source>Population: the rhythm here is more regular than in this person&apos;s enrolled ECG.</source>
        <translation>Population: Der Rhythmus ist hier regelmäßiger als im erfassten EKG dieser Person.</translation>
    </message>
    <message>
        <source>Population: this may be an ectopic beat, and this person&apos;s enrolled ECG has too few of those.</source>
        <translation>Population: Dies kann ein ektoper Schlag sein, und das erfasste EKG dieser Person enthält zu wenige davon.</translation>
    </message>
    <message>
        <source>Population: the rate here is far from that of this person&apos;s enrolled ECG.</source>
        <translation>Population: Die Frequenz weicht hier stark von der im erfassten EKG dieser Person ab.</translation>
    </message>
    <message>
        <source>%1 years</source>
        <translation>%1 Jahre</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 Tage</translation>
    </message>
    <message>
        <source>%1 hours</source>
        <translation>%1 Stunden</translation>
    </message>
    <message>
        <source>%1 minutes</source>
        <translation>%1 Minuten</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 s to %2 s of this recording, %3</source>
        <translation>%1 s bis %2 s dieser Aufzeichnung, %3</translation>
    </message>
    <message>
        <source>%1, taken %2 before this recording</source>
        <translation>%1, aufgenommen %2 vor dieser Aufzeichnung</translation>
    </message>
    <message>
        <source>%1, taken %2 after this recording began</source>
        <translation>%1, aufgenommen %2 nach Beginn dieser Aufzeichnung</translation>
    </message>
    <message>
        <source>%1, taken an unknown time before this recording</source>
        <translation>%1, aufgenommen unbekannte Zeit vor dieser Aufzeichnung</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1; %2</translation>
    </message>
    <message>
        <source>%1; and %2 more</source>
        <translation>%1; und %2 weitere</translation>
    </message>
    <message>
        <source>This personal pseudo-ECG was built from this person&apos;s ECG (%1): %2. It cannot show what has changed since, such as the ST segment or a new block. Beats unlike any enrolled come from other people. It is not for diagnosis.</source>
        <translation>Dieses persönliche Pseudo-EKG wurde aus dem EKG dieser Person (%1) gebildet: %2. Es kann nicht zeigen, was sich seither geändert hat, etwa die ST-Strecke oder ein neuer Block. Schläge, die keinem erfassten gleichen, stammen von anderen Menschen. Es dient nicht der Diagnose.</translation>
    </message>
    <message>
        <source>%1 is a file. Name a folder for the results.</source>
        <translation>%1 ist eine Datei. Geben Sie einen Ordner für die Ergebnisse an.</translation>
    </message>
    <message>
        <source>%1, segment %2: %3</source>
        <translation>%1, Segment %2: %3</translation>
    </message>
    <message>
        <source>No recordings were found. Folders are searched for these files: %1</source>
        <translation>Es wurden keine Aufzeichnungen gefunden. Ordner werden nach diesen Dateien durchsucht: %1</translation>
    </message>
    <message>
        <source>The review file %1 is damaged: %2. Repair it in a text editor, or set it aside.</source>
        <translation>Die Sichtungsdatei %1 ist beschädigt: %2. Reparieren Sie sie in einem Texteditor oder legen Sie sie beiseite.</translation>
    </message>
    <message>
        <source>the status &quot;%1&quot; is not seen or flagged</source>
        <translation>der Status „%1“ ist weder seen noch flagged</translation>
    </message>
    <message>
        <source>The review file %1 was written by a newer version of this program. Update the program.</source>
        <translation>Die Sichtungsdatei %1 stammt von einer neueren Version dieses Programms. Aktualisieren Sie das Programm.</translation>
    </message>
    <message>
        <source>a segment is not a whole number</source>
        <translation>ein Segment ist keine ganze Zahl</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is listed twice</source>
        <translation>„%1“ ist doppelt aufgeführt</translation>
    </message>
    <message>
        <source>Analysing recordings</source>
        <translation>Aufzeichnungen werden analysiert</translation>
    </message>
    <message>
        <source>Analysing further segments</source>
        <translation>Weitere Segmente werden analysiert</translation>
    </message>
    <message>
        <source>The channel %1 does not look like an ECG. Check it, or name another.</source>
        <translation>Der Kanal %1 sieht nicht wie ein EKG aus. Prüfen Sie ihn oder nennen Sie einen anderen.</translation>
    </message>
    <message>
        <source>Enrolled beats must not be scored. Score from %1 s or later.</source>
        <translation>Erfasste Schläge dürfen nicht bewertet werden. Bewerten Sie ab %1 s oder später.</translation>
    </message>
    <message>
        <source>No recording lasts the %1 s that enrolling and scoring need. Enrol less, or score earlier.</source>
        <translation>Keine Aufzeichnung dauert die %1 s, die Erfassen und Bewerten brauchen. Erfassen Sie weniger oder bewerten Sie früher.</translation>
    </message>
    <message>
        <source>Mean beat by rate</source>
        <translation>Mittlerer Schlag je Frequenz</translation>
    </message>
    <message>
        <source>Evidence against the true ECG</source>
        <translation>Hinweise im Vergleich zum echten EKG</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>With it</source>
        <translation>Davon mit Befund</translation>
    </message>
    <message>
        <source>Calibration error</source>
        <translation>Kalibrierfehler</translation>
    </message>
    <message>
        <source>AUROC of intervals alone</source>
        <translation>AUROC der Intervalle allein</translation>
    </message>
    <message>
        <source>The truth is what this program&apos;s own rules find on the true ECG, where that is clean.</source>
        <translation>Als wahr gilt, was die Regeln dieses Programms im echten EKG finden, wo es sauber ist.</translation>
    </message>
    <message>
        <source>Waveform r</source>
        <translation>Kurven-r</translation>
    </message>
    <message>
        <source>P height, irregular with no P</source>
        <translation>P-Höhe, unregelmäßig ohne P</translation>
    </message>
    <message>
        <source>P height otherwise</source>
        <translation>P-Höhe sonst</translation>
    </message>
    <message>
        <source>Ratio of the P heights</source>
        <translation>Verhältnis der P-Höhen</translation>
    </message>
    <message>
        <source>Share of beats found</source>
        <translation>Anteil gefundener Schläge</translation>
    </message>
    <message>
        <source>Share of beats hidden</source>
        <translation>Anteil verdeckter Schläge</translation>
    </message>
    <message>
        <source>Share of false beats</source>
        <translation>Anteil falscher Schläge</translation>
    </message>
    <message>
        <source>Whole traces: %1</source>
        <translation>Ganze Kurven: %1</translation>
    </message>
    <message>
        <source>Waveform r includes timing, and a blank window scores 0. A hidden beat lies under a trace that shows none.</source>
        <translation>Das Kurven-r schließt den Zeitpunkt ein, und ein leeres Fenster zählt 0. Ein verdeckter Schlag liegt unter einer Kurve, die keinen zeigt.</translation>
    </message>
    <message>
        <source>With the first %1 s of the ECG alone enrolled</source>
        <translation>Mit den ersten %1 s des EKGs allein erfasst</translation>
    </message>
    <message>
        <source>With the first %1 s enrolled</source>
        <translation>Mit den ersten %1 s erfasst</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Population</translation>
    </message>
    <message>
        <source>Personal</source>
        <translation>Persönlich</translation>
    </message>
    <message>
        <source>The person&apos;s median beat</source>
        <translation>Medianschlag der Person</translation>
    </message>
    <message>
        <source>Scored from %1 s on. Recordings enrolled: %2 of %3; the others keep the population&apos;s trace. Personal beats: %4%.</source>
        <translation>Bewertet ab %1 s. Erfasste Aufzeichnungen: %2 von %3; die übrigen behalten die Kurve der Population. Persönliche Schläge: %4 %.</translation>
    </message>
    <message>
        <source>%1 holds no recordings. It was searched for these files: %2</source>
        <translation>%1 enthält keine Aufzeichnungen. Gesucht wurde nach diesen Dateien: %2</translation>
    </message>
    <message>
        <source>TorchScript file</source>
        <translation>TorchScript-Datei</translation>
    </message>
    <message>
        <source>%1: its p2evq.json names the unknown preprocessing %2. Choose one of: %3.</source>
        <translation>%1: Die p2evq.json nennt die unbekannte Vorverarbeitung %2. Zur Wahl stehen: %3.</translation>
    </message>
    <message>
        <source>Export it with PyTorch %1, or use a build of this program with a newer LibTorch.</source>
        <translation>Exportieren Sie die Datei mit PyTorch %1, oder verwenden Sie einen Build dieses Programms mit neuerem LibTorch.</translation>
    </message>
    <message>
        <source>It comes from PyTorch %2. Export it with PyTorch %1, or use a build of this program with a newer LibTorch.</source>
        <translation>Die Datei stammt von PyTorch %2. Exportieren Sie sie mit PyTorch %1, oder verwenden Sie einen Build dieses Programms mit neuerem LibTorch.</translation>
    </message>
    <message>
        <source>%1 is from too new a PyTorch: LibTorch %2 does not know its file format&apos;s version. %3</source>
        <translation>%1 stammt von einem zu neuen PyTorch: LibTorch %2 kennt die Version des Dateiformats nicht. %3</translation>
    </message>
    <message>
        <source>%1 uses the operator %2, which is unknown to LibTorch %3. %4</source>
        <translation>%1 verwendet den Operator %2, den LibTorch %3 nicht kennt. %4</translation>
    </message>
    <message>
        <source>%1 uses the unknown operator %2, which comes from an extension of PyTorch. Export it with PyTorch&apos;s own operators alone.</source>
        <translation>%1 verwendet den unbekannten Operator %2, der aus einer Erweiterung von PyTorch stammt. Exportieren Sie nur mit den Operatoren von PyTorch selbst.</translation>
    </message>
    <message>
        <source>%1 seems to be from too new a PyTorch: it calls the operator %2 in a way that is unknown to LibTorch %3. %4</source>
        <translation>%1 stammt wohl von einem zu neuen PyTorch: Der Operator %2 wird auf eine Weise aufgerufen, die LibTorch %3 nicht kennt. %4</translation>
    </message>
    <message>
        <source>%1 cannot be loaded by LibTorch %2: %3. It may be damaged, or from too new a PyTorch.</source>
        <translation>%1 lässt sich mit LibTorch %2 nicht laden: %3. Die Datei ist vielleicht beschädigt oder stammt von einem zu neuen PyTorch.</translation>
    </message>
    <message>
        <source>%1 failed on an input of the shape %2: %3. It must take [n, 1, samples] for any n, with the samples that its p2evq.json gives.</source>
        <translation>%1 scheiterte an einer Eingabe der Form %2: %3. Der Encoder muss [n, 1, samples] für jedes n annehmen, mit samples aus seiner p2evq.json.</translation>
    </message>
    <message>
        <source>%1 returns %2. It must return one floating-point tensor of the shape [n, width].</source>
        <translation>%1 liefert %2. Verlangt ist ein Gleitkomma-Tensor der Form [n, Breite].</translation>
    </message>
    <message>
        <source>%1 returns the shape %2 for %3. It must return [n, width], with one width from 1 to %4 for all inputs.</source>
        <translation>%1 liefert die Form %2 für %3. Verlangt ist [n, Breite], mit derselben Breite von 1 bis %4 für alle Eingaben.</translation>
    </message>
    <message>
        <source>%1 returns values that are not finite (NaN or infinity). Check its weights, and that it copes with a flat signal.</source>
        <translation>%1 liefert nicht endliche Werte (NaN oder unendlich). Prüfen Sie die Gewichte und ob der Encoder ein flaches Signal verträgt.</translation>
    </message>
    <message>
        <source>%1 takes the shape [n, 1, %2], but these inputs have %3 samples.</source>
        <translation>%1 erwartet die Form [n, 1, %2], doch diese Eingaben haben %3 Abtastwerte.</translation>
    </message>
    <message>
        <source>A TorchScript encoder needs its file.</source>
        <translation>Ein TorchScript-Encoder braucht seine Datei.</translation>
    </message>
    <message>
        <source>The TorchScript encoder %1 has no checksum on record, so it was not run.</source>
        <translation>Für den TorchScript-Encoder %1 ist keine Prüfsumme hinterlegt; er wurde daher nicht ausgeführt.</translation>
    </message>
    <message>
        <source>%1 is for the signal %2, as its p2evq.json says, and cannot serve as an encoder of %3.</source>
        <translation>%1 ist laut p2evq.json für das Signal %2 bestimmt und kann nicht als Encoder für %3 dienen.</translation>
    </message>
    <message>
        <source>CUDA is not available: this program was built without it. Use --device cpu.</source>
        <translation>CUDA ist nicht verfügbar: Dieses Programm wurde ohne erstellt. Verwenden Sie --device cpu.</translation>
    </message>
    <message>
        <source>This needs LibTorch, which could not be loaded (%1). Install the package that p2evq recommends, libtorch. The built-in and published encoders and training run without it on the device cpu.</source>
        <translation>Dafür wird LibTorch gebraucht, das sich nicht laden ließ (%1). Installieren Sie das von p2evq empfohlene Paket libtorch. Der eingebaute und die veröffentlichten Encoder sowie das Training laufen auf dem Gerät cpu auch ohne.</translation>
    </message>
    <message>
        <source>This needs LibTorch, and this program was built without it. The built-in and published encoders and training run without it on the device cpu.</source>
        <translation>Dafür wird LibTorch gebraucht, und dieses Programm wurde ohne erstellt. Der eingebaute und die veröffentlichten Encoder sowie das Training laufen auf dem Gerät cpu auch ohne.</translation>
    </message>
    <message>
        <source>This needs LibTorch, and its module %1 is missing. Install P2E-VQ Explorer again.</source>
        <translation>Dafür wird LibTorch gebraucht, und das Modul %1 fehlt. Installieren Sie P2E-VQ Explorer erneut.</translation>
    </message>
    <message>
        <source>%1 belongs to another build of this program. Install P2E-VQ Explorer again.</source>
        <translation>%1 gehört zu einem anderen Build dieses Programms. Installieren Sie P2E-VQ Explorer erneut.</translation>
    </message>
    <message>
        <source>Training runs on LibTorch %1.</source>
        <translation>Das Training läuft auf LibTorch %1.</translation>
    </message>
    <message>
        <source>%1 is not a TorchScript file, or it is truncated. Export it again.</source>
        <translation>%1 ist keine TorchScript-Datei oder ist abgeschnitten. Exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>%1 is not TorchScript. Files from torch.save and torch.export will not do: export the network with export_encoder.py.</source>
        <translation>%1 ist kein TorchScript. Dateien von torch.save und torch.export eignen sich nicht: Exportieren Sie das Netz mit export_encoder.py.</translation>
    </message>
    <message>
        <source>%1 lacks the extra file p2evq.json, which gives its signal, rate_hz and samples. Export it with export_encoder.py.</source>
        <translation>In %1 fehlt die Zusatzdatei p2evq.json, die signal, rate_hz und samples angibt. Exportieren Sie mit export_encoder.py.</translation>
    </message>
    <message>
        <source>%1: its p2evq.json is not a JSON object of at most 64 KB.</source>
        <translation>%1: Die p2evq.json ist kein JSON-Objekt von höchstens 64 KB.</translation>
    </message>
    <message>
        <source>%1: in its p2evq.json, %2 must be %3.</source>
        <translation>%1: In der p2evq.json muss %2 %3 sein.</translation>
    </message>
    <message>
        <source>%1: its p2evq.json is for a newer release. Update P2E-VQ Explorer.</source>
        <translation>%1: Die p2evq.json ist für eine neuere Version bestimmt. Aktualisieren Sie P2E-VQ Explorer.</translation>
    </message>
    <message>
        <source>ppg or ecg</source>
        <translation>ppg oder ecg</translation>
    </message>
    <message>
        <source>a number from 1 to 10000</source>
        <translation>eine Zahl von 1 bis 10000</translation>
    </message>
    <message>
        <source>a whole number from 2 to 1000000</source>
        <translation>eine ganze Zahl von 2 bis 1000000</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>ein Name</translation>
    </message>
    <message>
        <source>%1 is a TorchScript encoder: a program, which can do all that you can do on this computer. It was not run. If you trust its source, confirm its checksum with --trust %2</source>
        <translation>%1 ist ein TorchScript-Encoder: ein Programm, das auf diesem Rechner alles tun kann, was Sie tun können. Es wurde nicht ausgeführt. Wenn Sie der Quelle vertrauen, bestätigen Sie die Prüfsumme mit --trust %2</translation>
    </message>
    <message>
        <source>%1 changed after its checksum was taken, so it was not run.</source>
        <translation>%1 hat sich nach der Berechnung der Prüfsumme geändert und wurde daher nicht ausgeführt.</translation>
    </message>
    <message>
        <source>The TorchScript encoder with the SHA-256 %1 was not found. Give its location with --find-weights.</source>
        <translation>Der TorchScript-Encoder mit dem SHA-256 %1 wurde nicht gefunden. Geben Sie seinen Speicherort mit --find-weights an.</translation>
    </message>
    <message>
        <source>%1 is a MAT file older than v7.3, which this build cannot read. Save it with -v7.3, or as CSV.</source>
        <translation>%1 ist eine MAT-Datei vor v7.3, die diese Programmfassung nicht lesen kann. Speichern Sie sie mit -v7.3 oder als CSV.</translation>
    </message>
    <message>
        <source>Fused with the true ECG</source>
        <translation>Fusioniert mit dem echten EKG</translation>
    </message>
    <message>
        <source>The alarm&apos;s type alone</source>
        <translation>Nur die Art des Alarms</translation>
    </message>
    <message>
        <source>An ECG could not be used: %1</source>
        <translation>Ein EKG war nicht verwendbar: %1</translation>
    </message>
    <message>
        <source>Spans left out because they have no window with enough PPG signal: %1.</source>
        <translation>Abschnitte, die ausgelassen wurden, weil kein Fenster genug PPG-Signal hat: %1.</translation>
    </message>
    <message>
        <source>Recordings without an ECG, whose true-ECG features are zeros: %1 of %2.</source>
        <translation>Aufzeichnungen ohne EKG, deren Merkmale des echten EKG null sind: %1 von %2.</translation>
    </message>
    <message>
        <source>The recordings hold no ECG, so the control with the true ECG is left out.</source>
        <translation>Die Aufzeichnungen enthalten kein EKG, daher entfällt die Kontrolle mit dem echten EKG.</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Labels</translation>
    </message>
    <message>
        <source>Shuffled between rows</source>
        <translation>Zwischen Zeilen permutiert</translation>
    </message>
    <message>
        <source>Shuffled between subjects</source>
        <translation>Zwischen Personen permutiert</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>at most %1 of each span or file</source>
        <translation>höchstens %1 je Abschnitt oder Datei</translation>
    </message>
    <message>
        <source>%1 and %2 are the same record. Choose a folder that holds each once.</source>
        <translation>%1 und %2 sind dieselbe Aufzeichnung. Wählen Sie einen Ordner, der jede nur einmal enthält.</translation>
    </message>
    <message>
        <source>%1 has no Challenge 2015 records, such as a103l.hea.</source>
        <translation>%1 enthält keine Aufzeichnungen der Challenge 2015, etwa a103l.hea.</translation>
    </message>
    <message>
        <source>a true alarm</source>
        <translation>ein echter Alarm</translation>
    </message>
    <message>
        <source>Records left out because they have no PPG: %1.</source>
        <translation>Aufzeichnungen, die mangels PPG ausgelassen wurden: %1.</translation>
    </message>
    <message>
        <source>Each record counts as one subject, although a patient may have given several. A subject table (--subject-table) keeps them on one side of the split.</source>
        <translation>Jede Aufzeichnung zählt als eine Person, obwohl mehrere vom selben Patienten stammen können. Eine Personentabelle (--subject-table) hält sie auf einer Seite der Aufteilung.</translation>
    </message>
    <message>
        <source>%1 has the time &quot;%2&quot; for %3. Give seconds from the start of the file, such as 12.5.</source>
        <translation>%1 nennt für %3 die Zeit „%2“. Geben Sie Sekunden ab Dateibeginn an, etwa 12.5.</translation>
    </message>
    <message>
        <source>%1 has a span of %2 from %3 s to %4 s. A span must hold a window, which is 10 s.</source>
        <translation>%1 enthält einen Abschnitt von %2 von %3 s bis %4 s. Ein Abschnitt muss ein Fenster von 10 s fassen.</translation>
    </message>
    <message>
        <source>True alarm (Challenge 2015)</source>
        <translation>Echter Alarm (Challenge 2015)</translation>
    </message>
    <message>
        <source>The records, such as a103l.hea with a103l.mat, here or in folders below.</source>
        <translation>Die Aufzeichnungen, etwa a103l.hea mit a103l.mat, hier oder in Unterordnern.</translation>
    </message>
    <message>
        <source>Spans left out because they have no label: %1.</source>
        <translation>Abschnitte, die mangels Label ausgelassen wurden: %1.</translation>
    </message>
    <message>
        <source>Columns: file, subject, label, and for spans start_s and end_s.</source>
        <translation>Spalten: file, subject, label, für Abschnitte auch start_s und end_s.</translation>
    </message>
</context>
<context>
    <name>p2evq::AboutDialog</name>
    <message>
        <source>About P2E-VQ Explorer</source>
        <translation>Über P2E-VQ Explorer</translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>&amp;Info</translation>
    </message>
    <message>
        <source>For research. It is not a medical device, and its authors are not those of the P2E-VQ paper.</source>
        <translation>Für die Forschung. Dieses Programm ist kein Medizinprodukt und stammt nicht von den Autoren der P2E-VQ-Publikation.</translation>
    </message>
    <message>
        <source>This is free software under the GNU General Public License, version 3 or later. It comes with no warranty.</source>
        <translation>Dies ist freie Software unter der GNU General Public License, Version 3 oder später. Sie wird ohne jede Gewährleistung bereitgestellt.</translation>
    </message>
    <message>
        <source>For bug reports there is a log, which holds no patient data: %1</source>
        <translation>Für Fehlerberichte gibt es ein Protokoll, das keine Patientendaten enthält: %1</translation>
    </message>
    <message>
        <source>C&amp;itations</source>
        <translation>&amp;Quellen</translation>
    </message>
    <message>
        <source>&amp;Licences</source>
        <translation>&amp;Lizenzen</translation>
    </message>
    <message>
        <source>The program uses these libraries:</source>
        <translation>Das Programm verwendet diese Bibliotheken:</translation>
    </message>
    <message>
        <source>Weights and recordings have their own licences, shown under Tools &gt; Downloads.</source>
        <translation>Für Gewichte und Aufzeichnungen gelten eigene Lizenzen, siehe Extras &gt; Downloads.</translation>
    </message>
    <message>
        <source>The method</source>
        <translation>Die Methode</translation>
    </message>
    <message>
        <source>The quantiser</source>
        <translation>Der Quantisierer</translation>
    </message>
    <message>
        <source>The built-in encoder</source>
        <translation>Der integrierte Encoder</translation>
    </message>
    <message>
        <source>&amp;About P2E-VQ Explorer</source>
        <translation>Ü&amp;ber P2E-VQ Explorer</translation>
    </message>
</context>
<context>
    <name>p2evq::ActivityIndicator</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
</context>
<context>
    <name>p2evq::AuditSession</name>
    <message>
        <source>note on a candidate</source>
        <translation>Notiz zu einem Kandidaten</translation>
    </message>
    <message>
        <source>verdict on a candidate</source>
        <translation>Urteil zu einem Kandidaten</translation>
    </message>
    <message>
        <source>note on token %1</source>
        <translation>Notiz zu Token %1</translation>
    </message>
    <message>
        <source>verdict on token %1</source>
        <translation>Urteil zu Token %1</translation>
    </message>
    <message>
        <source>Nothing was changed. Repair the audit file or set it aside first.</source>
        <translation>Es wurde nichts geändert. Reparieren Sie zuerst die Audit-Datei oder legen Sie sie beiseite.</translation>
    </message>
    <message>
        <source>Nothing was changed, because the audit could not be saved beside the model. %1</source>
        <translation>Es wurde nichts geändert, weil das Audit nicht im Ordner des Modells gespeichert werden konnte. %1</translation>
    </message>
</context>
<context>
    <name>p2evq::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
</context>
<context>
    <name>p2evq::BeatInspector</name>
    <message>
        <source>Pulse and code</source>
        <translation>Pulswelle und Code</translation>
    </message>
    <message>
        <source>One second of PPG around this beat, and the pulse shape that its token stands for. The less alike they are, the less the candidates mean.</source>
        <translation>Eine Sekunde PPG um diesen Schlag und die Pulsform, für die sein Token steht. Je weniger sich beide ähneln, desto weniger sagen die Kandidaten aus.</translation>
    </message>
    <message>
        <source>C = </source>
        <translation>C = </translation>
    </message>
    <message>
        <source>Number of candidates</source>
        <translation>Anzahl der Kandidaten</translation>
    </message>
    <message>
        <source>How many ECG beats are averaged for each pulse. Fewer keep more of single people&apos;s shapes; more give a smoother trace.</source>
        <translation>Wie viele EKG-Schläge je Pulswelle gemittelt werden. Bei wenigen bleibt mehr von den Formen einzelner Personen erhalten; viele ergeben eine glattere Kurve.</translation>
    </message>
    <message>
        <source>No beat selected</source>
        <translation>Kein Schlag ausgewählt</translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation>Simulierte Daten</translation>
    </message>
    <message>
        <source>Click a beat, or press the left or right arrow key, to see what was retrieved for it.</source>
        <translation>Klicken Sie auf einen Schlag oder drücken Sie die linke oder rechte Pfeiltaste, um zu sehen, was für ihn abgerufen wurde.</translation>
    </message>
    <message>
        <source>Whose candidates</source>
        <translation>Wessen Kandidaten</translation>
    </message>
    <message>
        <source>This person&apos;s enrolled heartbeats</source>
        <translation>Die erfassten Herzschläge dieser Person</translation>
    </message>
    <message>
        <source>Other people&apos;s heartbeats. The evidence is always theirs.</source>
        <translation>Herzschläge anderer Personen. Die Evidenz stammt immer von ihnen.</translation>
    </message>
    <message>
        <source>Personal: averaged</source>
        <translation>Persönlich: gemittelt</translation>
    </message>
    <message>
        <source>Personal: none</source>
        <translation>Persönlich: keine</translation>
    </message>
    <message>
        <source>Population: evidence only</source>
        <translation>Population: nur Evidenz</translation>
    </message>
    <message>
        <source>Population: averaged</source>
        <translation>Population: gemittelt</translation>
    </message>
</context>
<context>
    <name>p2evq::BeatModel</name>
    <message>
        <source>Beat</source>
        <translation>Schlag</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Of the pulse&apos;s peak</source>
        <translation>Zeitpunkt des Pulsgipfels</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>Milliseconds since the previous pulse</source>
        <translation>Millisekunden seit der vorherigen Pulswelle</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>Pulses per minute, from this one interval</source>
        <translation>Pulsfrequenz pro Minute, aus diesem einen Intervall</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>From 0 (noise) to 1 (clean). A beat below 0.5 gets no pseudo-ECG.</source>
        <translation>Von 0 (Rauschen) bis 1 (störungsfrei). Ein Schlag unter 0,5 erhält kein Pseudo-EKG.</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Token</translation>
    </message>
    <message>
        <source>The pulse shape that the model recognised</source>
        <translation>Die Pulsform, die das Modell erkannt hat</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>How unlike its token&apos;s code the pulse is</source>
        <translation>Wie stark die Pulswelle vom Code ihres Tokens abweicht</translation>
    </message>
    <message>
        <source>r</source>
        <translation>r</translation>
    </message>
    <message>
        <source>Correlation of this pseudo-ECG beat with the true ECG, at the chosen lag</source>
        <translation>Korrelation dieses Pseudo-EKG-Schlags mit dem echten EKG beim gewählten Versatz</translation>
    </message>
    <message>
        <source>r, mean beat</source>
        <translation>r, MW-Schlag</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Poor signal, a token that is rare in this recording, far from its code, or edited by you</source>
        <translation>Schlechtes Signal, in dieser Aufzeichnung seltenes Token, fern vom eigenen Code oder von Ihnen bearbeitet</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>poor</source>
        <translation>schlecht</translation>
    </message>
    <message>
        <source>rare</source>
        <translation>selten</translation>
    </message>
    <message>
        <source>far</source>
        <translation>fern</translation>
    </message>
    <message>
        <source>edited</source>
        <translation>bearbeitet</translation>
    </message>
    <message>
        <source>The same for the model&apos;s one mean beat, which needs no retrieval, at its own best lag</source>
        <translation>Dasselbe für den einen Mittelwertschlag des Modells, der keinen Abruf braucht, bei dessen bestem Versatz</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The share of the beat&apos;s candidates with this finding; in brackets, that of the whole memory.</source>
        <translation>Der Anteil der Kandidaten des Schlags mit diesem Befund; in Klammern der des ganzen Speichers.</translation>
    </message>
    <message>
        <source>enrolled</source>
        <translation>erfasst</translation>
    </message>
    <message>
        <source>personal</source>
        <translation>persönlich</translation>
    </message>
    <message>
        <source>population</source>
        <translation>Population</translation>
    </message>
    <message>
        <source>Whether the beat is drawn from this person&apos;s enrolled ECG or from other people&apos;s</source>
        <translation>Ob der Schlag aus dem erfassten EKG dieser Person oder aus dem anderer Personen gezeichnet ist</translation>
    </message>
    <message>
        <source>Drawn from</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>The same for this person&apos;s one median beat, at its own best lag</source>
        <translation>Dasselbe für den einen Medianschlag dieser Person, bei dessen bestem Versatz</translation>
    </message>
    <message>
        <source>r, median</source>
        <translation>r, Median</translation>
    </message>
</context>
<context>
    <name>p2evq::CandidateModel</name>
    <message>
        <source>token %1</source>
        <translation>Token %1</translation>
    </message>
    <message>
        <source>Borrowed from the similar token %1</source>
        <translation>Vom ähnlichen Token %1 geliehen</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Person</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Messung</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>r</source>
        <translation>r</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>When this heartbeat occurred in its own recording</source>
        <translation>Zeitpunkt dieses Herzschlags in seiner eigenen Aufzeichnung</translation>
    </message>
    <message>
        <source>How like the mean this candidate is: 1 is the same shape</source>
        <translation>Wie sehr dieser Kandidat dem Mittel ähnelt: 1 bedeutet gleiche Form</translation>
    </message>
    <message>
        <source>The token&apos;s own, or borrowed from a similar token to get enough different people</source>
        <translation>Vom Token selbst oder von einem ähnlichen Token geliehen, damit genug verschiedene Personen vertreten sind</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>this token</source>
        <translation>dies. Token</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>What training measured on this heartbeat&apos;s true ECG</source>
        <translation>Was das Training am echten EKG dieses Herzschlags gemessen hat</translation>
    </message>
    <message>
        <source>this person</source>
        <translation>diese Person</translation>
    </message>
    <message>
        <source>enrolled</source>
        <translation>erfasst</translation>
    </message>
</context>
<context>
    <name>p2evq::CandidatesView</name>
    <message>
        <source>Candidates</source>
        <translation>Kandidaten</translation>
    </message>
    <message>
        <source>Candidate list</source>
        <translation>Kandidatenliste</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Überlagert</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Raster</translation>
    </message>
    <message>
        <source>Draw all candidates over each other, under their mean</source>
        <translation>Alle Kandidaten übereinander zeichnen, darüber ihr Mittel</translation>
    </message>
    <message>
        <source>Draw each candidate in a cell of its own</source>
        <translation>Jeden Kandidaten in ein eigenes Feld zeichnen</translation>
    </message>
    <message>
        <source>Candidates: %1 · people: %2</source>
        <translation>Kandidaten: %1 · Personen: %2</translation>
    </message>
    <message>
        <source>Real ECG beats, lined up at their R peaks: other people&apos;s from the model&apos;s memory, or this person&apos;s enrolled ones. Click one to pick it.</source>
        <translation>Echte EKG-Schläge, an ihren R-Zacken ausgerichtet: die anderer Personen aus dem Speicher des Modells oder die erfassten dieser Person. Ein Klick wählt einen aus.</translation>
    </message>
    <message>
        <source>This person&apos;s beats: %1</source>
        <translation>Schläge dieser Person: %1</translation>
    </message>
</context>
<context>
    <name>p2evq::CaseKeeper</name>
    <message>
        <source>Open c&amp;ase…</source>
        <translation>Fa&amp;ll öffnen…</translation>
    </message>
    <message>
        <source>Open case</source>
        <translation>Fall öffnen</translation>
    </message>
    <message>
        <source>Case (*.p2case)</source>
        <translation>Fall (*.p2case)</translation>
    </message>
    <message>
        <source>&amp;Save case</source>
        <translation>Fall &amp;speichern</translation>
    </message>
    <message>
        <source>Sa&amp;ve case as…</source>
        <translation>Fall speichern &amp;unter…</translation>
    </message>
    <message>
        <source>This case was saved with the model %1, which is not open.</source>
        <translation>Dieser Fall wurde mit dem Modell %1 gespeichert, das nicht geöffnet ist.</translation>
    </message>
    <message>
        <source>The recording of this case is no longer at %1.</source>
        <translation>Die Aufzeichnung dieses Falls liegt nicht mehr unter %1.</translation>
    </message>
    <message>
        <source>Find it…</source>
        <translation>Suchen…</translation>
    </message>
    <message>
        <source>Find %1</source>
        <translation>%1 suchen</translation>
    </message>
    <message>
        <source>Save case</source>
        <translation>Fall speichern</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 wurde gespeichert</translation>
    </message>
    <message>
        <source>Unsaved case</source>
        <translation>Nicht gespeicherter Fall</translation>
    </message>
    <message>
        <source>Save your notes and beat edits on %1 as a case?</source>
        <translation>Ihre Notizen und Änderungen an Schlägen in %1 als Fall speichern?</translation>
    </message>
    <message>
        <source>Save this person&apos;s enrolled ECG, with your notes and beat edits on %1, as a case?</source>
        <translation>Das erfasste EKG dieser Person mit Ihren Notizen und Schlagkorrekturen zu %1 als Fall speichern?</translation>
    </message>
</context>
<context>
    <name>p2evq::CaseSession</name>
    <message>
        <source>There is no more poor signal after this place.</source>
        <translation>Nach dieser Stelle gibt es kein schlechtes Signal mehr.</translation>
    </message>
    <message>
        <source>There is no more poor signal before this place.</source>
        <translation>Vor dieser Stelle gibt es kein schlechtes Signal mehr.</translation>
    </message>
    <message>
        <source>There is no signal there to put a beat on.</source>
        <translation>Dort gibt es kein Signal, auf das sich ein Schlag setzen ließe.</translation>
    </message>
    <message>
        <source>There is a beat there already.</source>
        <translation>Dort gibt es bereits einen Schlag.</translation>
    </message>
    <message>
        <source>Add beat</source>
        <translation>Schlag hinzufügen</translation>
    </message>
    <message>
        <source>Move beat</source>
        <translation>Schlag verschieben</translation>
    </message>
    <message>
        <source>Delete beat</source>
        <translation>Schlag löschen</translation>
    </message>
    <message>
        <source>Delete note</source>
        <translation>Notiz löschen</translation>
    </message>
    <message>
        <source>Write note</source>
        <translation>Notiz schreiben</translation>
    </message>
    <message>
        <source>There is no such beat after this place.</source>
        <translation>Nach dieser Stelle gibt es keinen solchen Schlag mehr.</translation>
    </message>
    <message>
        <source>There is no such beat before this place.</source>
        <translation>Vor dieser Stelle gibt es keinen solchen Schlag mehr.</translation>
    </message>
    <message>
        <source>No such stretch starts after this place.</source>
        <translation>Nach dieser Stelle beginnt kein solcher Abschnitt.</translation>
    </message>
    <message>
        <source>No such stretch starts before this place.</source>
        <translation>Vor dieser Stelle beginnt kein solcher Abschnitt.</translation>
    </message>
    <message>
        <source>Use this person&apos;s ECG</source>
        <translation>EKG dieser Person verwenden</translation>
    </message>
    <message>
        <source>Use the population only</source>
        <translation>Nur die Population verwenden</translation>
    </message>
</context>
<context>
    <name>p2evq::CaseTables</name>
    <message>
        <source>Beats</source>
        <translation>Schläge</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>Sortieren nach</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Enter edits a note and Delete removes it.</source>
        <translation>Die Eingabetaste bearbeitet eine Notiz, Entf löscht sie.</translation>
    </message>
    <message>
        <source>Edit note…</source>
        <translation>Notiz bearbeiten…</translation>
    </message>
    <message>
        <source>Delete note</source>
        <translation>Notiz löschen</translation>
    </message>
</context>
<context>
    <name>p2evq::CodeDetail</name>
    <message>
        <source>Patches shown</source>
        <translation>Angezeigte Ausschnitte</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Kandidaten</translation>
    </message>
    <message>
        <source>The ECG patches that retrieval averages for this code</source>
        <translation>Die EKG-Ausschnitte, die der Abruf für diesen Code mittelt</translation>
    </message>
    <message>
        <source>Whole entry (E)</source>
        <translation>Ganzer Eintrag (E)</translation>
    </message>
    <message>
        <source>Every patch stored under this code, excluded ones too</source>
        <translation>Alle unter diesem Code abgelegten Ausschnitte, auch die ausgeschlossenen</translation>
    </message>
    <message>
        <source>Compare (C)</source>
        <translation>Vergleich (C)</translation>
    </message>
    <message>
        <source>This code beside a similar or pinned one</source>
        <translation>Dieser Code neben einem ähnlichen oder angehefteten</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>The entry is shown %1 patches at a time</source>
        <translation>Der Eintrag wird in Seiten zu je %1 Ausschnitten angezeigt</translation>
    </message>
    <message>
        <source>Whole entry or candidates</source>
        <translation>Ganzer Eintrag oder Kandidaten</translation>
    </message>
    <message>
        <source>Next page of the entry</source>
        <translation>Nächste Seite des Eintrags</translation>
    </message>
    <message>
        <source>Previous page of the entry</source>
        <translation>Vorherige Seite des Eintrags</translation>
    </message>
    <message>
        <source>Overlay or grid</source>
        <translation>Überlagerung oder Raster</translation>
    </message>
    <message>
        <source>Compare two codes</source>
        <translation>Zwei Codes vergleichen</translation>
    </message>
    <message>
        <source>Compare with the next similar code</source>
        <translation>Mit dem nächsten ähnlichen Code vergleichen</translation>
    </message>
    <message>
        <source>Compare with the previous similar code</source>
        <translation>Mit dem vorherigen ähnlichen Code vergleichen</translation>
    </message>
    <message>
        <source>Pin this code to compare others with it</source>
        <translation>Diesen Code anheften, um andere mit ihm zu vergleichen</translation>
    </message>
    <message>
        <source>Jump to the code&apos;s next beat in the recording</source>
        <translation>Zum nächsten Schlag dieses Codes in der Aufzeichnung springen</translation>
    </message>
    <message>
        <source>Jump to the code&apos;s previous beat in the recording</source>
        <translation>Zum vorherigen Schlag dieses Codes in der Aufzeichnung springen</translation>
    </message>
    <message>
        <source>Open its recording at this beat</source>
        <translation>Zugehörige Aufzeichnung bei diesem Schlag öffnen</translation>
    </message>
    <message>
        <source>Simulated data.</source>
        <translation>Simulierte Daten.</translation>
    </message>
    <message>
        <source>Token %1, pinned</source>
        <translation>Token %1, angeheftet</translation>
    </message>
    <message>
        <source>Token %1</source>
        <translation>Token %1</translation>
    </message>
    <message>
        <source>Select another code to see it beside this one. P unpins.</source>
        <translation>Wählen Sie einen anderen Code, um ihn neben diesem zu sehen. P hebt das Anheften auf.</translation>
    </message>
    <message>
        <source>Distance %1 · decoded pulses r = %2 · mean ECGs of the entries r = %3</source>
        <translation>Abstand %1 · decodierte Pulswellen r = %2 · mittlere EKGs der Einträge r = %3</translation>
    </message>
    <message>
        <source>Select a code in the table or on the map.</source>
        <translation>Wählen Sie einen Code in der Tabelle oder in der Karte.</translation>
    </message>
    <message>
        <source>Candidate %1</source>
        <translation>Kandidat %1</translation>
    </message>
    <message>
        <source>Excluded, so all candidates are borrowed.</source>
        <translation>Ausgeschlossen, daher sind alle Kandidaten geliehen.</translation>
    </message>
    <message>
        <source>Mark the next kind or finding</source>
        <translation>Nächste Art oder nächsten Befund markieren</translation>
    </message>
</context>
<context>
    <name>p2evq::CodeFilter</name>
    <message>
        <source>All codes</source>
        <translation>Alle Codes</translation>
    </message>
    <message>
        <source>In the recording</source>
        <translation>In der Aufzeichnung</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>Mit Hinweis</translation>
    </message>
    <message>
        <source>Flag: %1</source>
        <translation>Hinweis: %1</translation>
    </message>
    <message>
        <source>No verdict yet</source>
        <translation>Noch ohne Urteil</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>Fraglich</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Ausgeschlossen</translation>
    </message>
    <message>
        <source>With a note</source>
        <translation>Mit Notiz</translation>
    </message>
    <message>
        <source>With marked patches</source>
        <translation>Ausschnitte markiert</translation>
    </message>
    <message>
        <source>There is no column &quot;%1&quot;. Use one of: %2.</source>
        <translation>Es gibt keine Spalte „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>Often: %1</source>
        <translation>Oft: %1</translation>
    </message>
</context>
<context>
    <name>p2evq::CodeMap</name>
    <message>
        <source>Map of the codes</source>
        <translation>Karte der Codes</translation>
    </message>
    <message>
        <source>Similar codes lie close together. Arrow keys move between codes, plus and minus zoom, and 0 shows all.</source>
        <translation>Ähnliche Codes liegen nahe beieinander. Die Pfeiltasten wechseln den Code, Plus und Minus zoomen, und 0 zeigt alles.</translation>
    </message>
    <message>
        <source>Token %1</source>
        <translation>Token %1</translation>
    </message>
</context>
<context>
    <name>p2evq::CodeTable</name>
    <message>
        <source>Filter, such as: subjects &lt; 3 coherence &gt; 0.8</source>
        <translation>Filter, z. B. subjects &lt; 3 coherence &gt; 0.8</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>Sortieren nach</translation>
    </message>
    <message>
        <source>The column that orders the codes. A click on its header does the same.</source>
        <translation>Die Spalte, nach der die Codes geordnet sind. Ein Klick auf den Spaltenkopf bewirkt dasselbe.</translation>
    </message>
    <message>
        <source>Largest first</source>
        <translation>Absteigend</translation>
    </message>
    <message>
        <source>Reverse the order</source>
        <translation>Reihenfolge umkehren</translation>
    </message>
    <message>
        <source>&amp;Sort by</source>
        <translation>&amp;Sortierung</translation>
    </message>
    <message>
        <source>Codes</source>
        <translation>Codes</translation>
    </message>
    <message>
        <source>First code</source>
        <translation>Erster Code</translation>
    </message>
    <message>
        <source>Last code</source>
        <translation>Letzter Code</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Type a token, a word of a flag, note or subject, or comparisons of token, patches, subjects, share, coherence, kept, rate, error, beats, irregular, ectopic, hidden and wide. A code must meet all of them.</source>
        <translation>Geben Sie ein Token, ein Wort aus einem Hinweis, Notiz oder Personenkennung oder Vergleiche von token, patches, subjects, share, coherence, kept, rate, error, beats, irregular, ectopic, hidden und wide ein. Ein Code muss alle erfüllen.</translation>
    </message>
    <message>
        <source>Show only the codes with a flag, finding or verdict</source>
        <translation>Nur die Codes mit einem Hinweis, einem Befund oder Urteil zeigen</translation>
    </message>
</context>
<context>
    <name>p2evq::CodeTableModel</name>
    <message>
        <source>Token</source>
        <translation>Token</translation>
    </message>
    <message>
        <source>The code&apos;s number. Similar codes have similar colours.</source>
        <translation>Die Nummer des Codes. Ähnliche Codes haben ähnliche Farben.</translation>
    </message>
    <message>
        <source>PPG</source>
        <translation>PPG</translation>
    </message>
    <message>
        <source>The pulse that the code decodes to. Sorting brings similar codes together.</source>
        <translation>Die aus dem Code decodierte Pulswelle. Das Sortieren bringt ähnliche Codes zusammen.</translation>
    </message>
    <message>
        <source>ECG</source>
        <translation>EKG</translation>
    </message>
    <message>
        <source>The mean of all ECG patches in the code&apos;s entry</source>
        <translation>Das Mittel aller EKG-Ausschnitte im Eintrag des Codes</translation>
    </message>
    <message>
        <source>Patches</source>
        <translation>Ausschn.</translation>
    </message>
    <message>
        <source>How many heartbeats are stored under this code</source>
        <translation>Ausschnitte: wie viele Herzschläge unter diesem Code abgelegt sind</translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>How many different people those heartbeats come from</source>
        <translation>Von wie vielen verschiedenen Personen diese Herzschläge stammen</translation>
    </message>
    <message>
        <source>Top share</source>
        <translation>Max. Anteil</translation>
    </message>
    <message>
        <source>The share of the patches that the largest contributor gave: 1 is a single person</source>
        <translation>Der Anteil der Ausschnitte, der von der am stärksten vertretenen Person stammt: 1 bedeutet eine einzige Person</translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation>Kohärenz</translation>
    </message>
    <message>
        <source>How alike the ECG patches are: the mean correlation over all pairs</source>
        <translation>Wie ähnlich sich die EKG-Ausschnitte sind: die mittlere Korrelation über alle Paare</translation>
    </message>
    <message>
        <source>R kept</source>
        <translation>R-Erhalt</translation>
    </message>
    <message>
        <source>How much of the QRS height is left after averaging: 1 is all of it</source>
        <translation>Wie viel der QRS-Amplitude nach dem Mitteln erhalten bleibt: 1 bedeutet alles</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>The median pulse rate of the stored heartbeats, per minute</source>
        <translation>Die mediane Pulsfrequenz der abgelegten Herzschläge, pro Minute</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>The RMS difference between the member pulses and the decoded one: 0 is a perfect fit, and a flat line gets 1</source>
        <translation>Die RMS-Abweichung der zugeordneten Pulswellen von der decodierten: 0 bedeutet völlige Übereinstimmung, eine flache Linie ergibt 1</translation>
    </message>
    <message>
        <source>Beats</source>
        <translation>Schläge</translation>
    </message>
    <message>
        <source>How many beats of the open recording have this code</source>
        <translation>Wie viele Schläge der geöffneten Aufzeichnung diesen Code haben</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Automatic reasons to look at a code. They change nothing by themselves.</source>
        <translation>Automatisch erkannte Gründe, sich einen Code anzusehen. Von sich aus ändern sie nichts.</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>Your verdict: G for good, D for doubtful, X to exclude, U to clear</source>
        <translation>Ihr Urteil: G für gut, D für fraglich, X zum Ausschließen, U zum Aufheben</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Your note: N edits it</source>
        <translation>Ihre Notiz: mit N bearbeiten</translation>
    </message>
    <message>
        <source>all: %1</source>
        <translation>alle: %1</translation>
    </message>
    <message>
        <source>The share of the entry&apos;s patches with this finding, under that of all patches.</source>
        <translation>Der Anteil der Ausschnitte des Eintrags mit diesem Befund, unter dem aller Ausschnitte.</translation>
    </message>
</context>
<context>
    <name>p2evq::CodeUsers</name>
    <message>
        <source>Recording</source>
        <translation>Aufzeichnung</translation>
    </message>
    <message>
        <source>Beats</source>
        <translation>Schläge</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>The usable beats with this code. Enter opens the recording at the first.</source>
        <translation>Die verwertbaren Schläge mit diesem Code. Die Eingabetaste öffnet die Aufzeichnung beim ersten.</translation>
    </message>
    <message>
        <source>The study&apos;s recordings that use this code</source>
        <translation>Aufzeichnungen der Studie mit diesem Code</translation>
    </message>
</context>
<context>
    <name>p2evq::CodebookOverview</name>
    <message>
        <source>Codes, most used first</source>
        <translation>Codes, meistgenutzte zuerst</translation>
    </message>
    <message>
        <source>Patches</source>
        <translation>Ausschnitte</translation>
    </message>
    <message>
        <source>Epoch</source>
        <translation>Epoche</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Verlust</translation>
    </message>
    <message>
        <source>Perplexity</source>
        <translation>Perplexität</translation>
    </message>
    <message>
        <source>Code use</source>
        <translation>Code-Nutzung</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Kennzahlen</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Training</translation>
    </message>
    <message>
        <source>Training curves</source>
        <translation>Trainingskurven</translation>
    </message>
    <message>
        <source>By epoch: the loss, the number of codes in effective use, and the share chosen at least once</source>
        <translation>Je Epoche: der Verlust, die Zahl der effektiv genutzten Codes und der Anteil der mindestens einmal gewählten</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Farbe nach</translation>
    </message>
    <message>
        <source>The column of the table that colours the map</source>
        <translation>Die Tabellenspalte, nach der die Karte eingefärbt wird</translation>
    </message>
    <message>
        <source>Similarity</source>
        <translation>Ähnlichkeit</translation>
    </message>
    <message>
        <source>&amp;Colour by</source>
        <translation>Farbe na&amp;ch</translation>
    </message>
    <message>
        <source>Recording&apos;s &amp;path</source>
        <translation>&amp;Weg der Aufzeichnung</translation>
    </message>
    <message>
        <source>Ring the codes that the open recording uses, and join those of consecutive beats</source>
        <translation>Die Codes der geöffneten Aufzeichnung einkreisen und die aufeinanderfolgender Schläge verbinden</translation>
    </message>
    <message>
        <source>Perplexity is the number of equally used codes that would be as varied as this memory.</source>
        <translation>Die Perplexität ist die Zahl gleich häufig genutzter Codes, die ebenso vielfältig wären wie dieses Gedächtnis.</translation>
    </message>
    <message>
        <source>How many patches each code holds</source>
        <translation>Wie viele Ausschnitte jeder Code enthält</translation>
    </message>
    <message>
        <source>Codes in use: %1 of %2 · perplexity: %3</source>
        <translation>Genutzte Codes: %1 von %2 · Perplexität: %3</translation>
    </message>
    <message>
        <source>Patches: %1 · excluded singly: %2 · subjects: %3</source>
        <translation>Ausschnitte: %1 · einzeln ausgeschlossen: %2 · Personen: %3</translation>
    </message>
    <message>
        <source>Flags: %1</source>
        <translation>Hinweise: %1</translation>
    </message>
    <message>
        <source>Verdicts: %1</source>
        <translation>Urteile: %1</translation>
    </message>
    <message>
        <source>Codes in the recording: %1</source>
        <translation>Codes in der Aufzeichnung: %1</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>What the model can tell</source>
        <translation>Was das Modell erkennen kann</translation>
    </message>
</context>
<context>
    <name>p2evq::CodebookPage</name>
    <message>
        <source>Open model…</source>
        <translation>Modell öffnen…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Measure the codes</source>
        <translation>Codes vermessen</translation>
    </message>
    <message>
        <source>Measuring the codes</source>
        <translation>Codes werden vermessen</translation>
    </message>
    <message>
        <source>%1% of the memory is read.</source>
        <translation>%1&#xa0;% des Gedächtnisses sind gelesen.</translation>
    </message>
    <message>
        <source>The codes are not measured</source>
        <translation>Die Codes sind nicht vermessen</translation>
    </message>
    <message>
        <source>The table needs one pass over the model&apos;s memory.</source>
        <translation>Für die Tabelle muss das Gedächtnis des Modells einmal ganz gelesen werden.</translation>
    </message>
    <message>
        <source>&amp;Read again</source>
        <translation>&amp;Neu einlesen</translation>
    </message>
    <message>
        <source>Read the audit file again, after repairing it</source>
        <translation>Die Audit-Datei nach der Reparatur neu einlesen</translation>
    </message>
    <message>
        <source>Set &amp;aside</source>
        <translation>Beiseite&amp;legen</translation>
    </message>
    <message>
        <source>Keep the file under another name, and start a new audit</source>
        <translation>Die Datei unter anderem Namen aufbewahren und ein neues Audit beginnen</translation>
    </message>
    <message>
        <source>The old audit is now %1.</source>
        <translation>Das alte Audit heißt jetzt %1.</translation>
    </message>
    <message>
        <source>No model is open</source>
        <translation>Kein Modell geöffnet</translation>
    </message>
    <message>
        <source>Open or train a model to look through its codes and the ECG beats behind them.</source>
        <translation>Öffnen oder trainieren Sie ein Modell, um seine Codes und die zugehörigen EKG-Schläge durchzusehen.</translation>
    </message>
    <message>
        <source>Retrieving candidates</source>
        <translation>Kandidaten werden abgerufen</translation>
    </message>
</context>
<context>
    <name>p2evq::CodebookView</name>
    <message>
        <source>Filter the codes</source>
        <translation>Codes filtern</translation>
    </message>
    <message>
        <source>Map, summary, findings or training curves</source>
        <translation>Karte, Kennzahlen, Befunde oder Trainingskurven</translation>
    </message>
</context>
<context>
    <name>p2evq::ComparisonPlot</name>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>The selected code beside a similar or pinned one</source>
        <translation>Der ausgewählte Code neben einem ähnlichen oder angehefteten</translation>
    </message>
</context>
<context>
    <name>p2evq::CurationDialog</name>
    <message>
        <source>For s&amp;haring: drop subject ids, record names and all paths</source>
        <translation>Zur &amp;Weitergabe: Personenkennungen, Namen der Messungen und alle Pfade entfernen</translation>
    </message>
    <message>
        <source>O&amp;pen the new model when it is saved</source>
        <translation>Neues &amp;Modell nach dem Speichern öffnen</translation>
    </message>
    <message>
        <source>New model</source>
        <translation>Neues Modell</translation>
    </message>
    <message>
        <source>Models (*.h5)</source>
        <translation>Modelle (*.h5)</translation>
    </message>
    <message>
        <source>Save curated model</source>
        <translation>Kuratiertes Modell speichern</translation>
    </message>
    <message>
        <source>Remove subject</source>
        <translation>Person entfernen</translation>
    </message>
    <message>
        <source>Export model for sharing</source>
        <translation>Modell zur Weitergabe exportieren</translation>
    </message>
    <message>
        <source>The new model leaves out what the audit excludes (codes: %1, patches: %2). %3 is not changed, and keeps everything.</source>
        <translation>Das neue Modell lässt aus, was das Audit ausschließt (Codes: %1, Ausschnitte: %2). %3 bleibt unverändert und behält alles.</translation>
    </message>
    <message>
        <source>&amp;New model</source>
        <translation>&amp;Neues Modell</translation>
    </message>
    <message>
        <source>Find a subject</source>
        <translation>Person suchen</translation>
    </message>
    <message>
        <source>Subjects to remove</source>
        <translation>Zu entfernende Personen</translation>
    </message>
    <message>
        <source>Space ticks a subject. Their patches, id, record names and paths are left out.</source>
        <translation>Die Leertaste markiert eine Person. Ihre Ausschnitte, ihre Kennung sowie die Namen und Pfade ihrer Messungen werden ausgelassen.</translation>
    </message>
    <message>
        <source>%1 (held out)</source>
        <translation>%1 (zurückgehalten)</translation>
    </message>
    <message>
        <source>Tick at least one subject.</source>
        <translation>Markieren Sie mindestens eine Person.</translation>
    </message>
    <message>
        <source>Give the new model a file name.</source>
        <translation>Geben Sie einen Dateinamen für das neue Modell an.</translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation>%1 existiert bereits.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
</context>
<context>
    <name>p2evq::Document</name>
    <message>
        <source>Finding pulses</source>
        <translation>Pulswellen werden gesucht</translation>
    </message>
    <message>
        <source>Retrieving the pseudo-ECG</source>
        <translation>Pseudo-EKG wird abgerufen</translation>
    </message>
</context>
<context>
    <name>p2evq::DocumentText</name>
    <message>
        <source>No model is open</source>
        <translation>Kein Modell geöffnet</translation>
    </message>
    <message>
        <source>Model: %1</source>
        <translation>Modell: %1</translation>
    </message>
    <message>
        <source>%1 codes</source>
        <translation>%1 Codes</translation>
    </message>
    <message>
        <source>built-in encoders</source>
        <translation>integrierte Encoder</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simuliert</translation>
    </message>
    <message>
        <source>%1
ECG beats in the memory: %2
Subjects: %3
Held-out subjects: %4
Identity: %5</source>
        <translation>%1
EKG-Schläge im Gedächtnis: %2
Personen: %3
Zurückgehaltene Personen: %4
Kennung: %5</translation>
    </message>
    <message>
        <source>This recording and this model are simulated. No real person is shown.</source>
        <translation>Diese Aufzeichnung und dieses Modell sind simuliert. Es wird keine reale Person gezeigt.</translation>
    </message>
    <message>
        <source>This recording is simulated.</source>
        <translation>Diese Aufzeichnung ist simuliert.</translation>
    </message>
    <message>
        <source>This model is simulated: its candidates and pseudo-ECG do not come from real people. For real recordings, open or train a model of real data.</source>
        <translation>Dieses Modell ist simuliert: Seine Kandidaten und sein Pseudo-EKG stammen nicht von realen Personen. Öffnen oder trainieren Sie für reale Aufzeichnungen ein Modell aus realen Daten.</translation>
    </message>
</context>
<context>
    <name>p2evq::DownloadsDialog</name>
    <message>
        <source>Downloads</source>
        <translation>Downloads</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>&amp;Download</source>
        <translation>&amp;Herunterladen</translation>
    </message>
    <message>
        <source>&amp;Use a file I already have…</source>
        <translation>&amp;Vorhandene Datei verwenden…</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>Sto&amp;ppen</translation>
    </message>
    <message>
        <source>The program works without these files, and uses the network only when you press Download. The proxy and mirror are set in Preferences.</source>
        <translation>Das Programm funktioniert auch ohne diese Dateien und greift nur auf das Netzwerk zu, wenn Sie auf „Herunterladen“ klicken. Proxy und Spiegelserver legen Sie in den Einstellungen fest.</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>Vorhanden</translation>
    </message>
    <message>
        <source>Not downloaded</source>
        <translation>Nicht heruntergeladen</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
</context>
<context>
    <name>p2evq::DownloadsFeature</name>
    <message>
        <source>&amp;Downloads…</source>
        <translation>&amp;Downloads…</translation>
    </message>
    <message>
        <source>&amp;Build a model from open data…</source>
        <translation>Modell aus &amp;offenen Daten erstellen…</translation>
    </message>
    <message>
        <source>Build a model from open data…</source>
        <translation>Modell aus offenen Daten erstellen…</translation>
    </message>
    <message>
        <source>about %1 MB</source>
        <translation>ca. %1 MB</translation>
    </message>
    <message>
        <source>Source: %1
Size: %2
Licence: %3
Saved in: %4
%5</source>
        <translation>Quelle: %1
Größe: %2
Lizenz: %3
Speicherort: %4
%5</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Encoder weights</source>
        <translation>Encoder-Gewichte</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Aufzeichnungen</translation>
    </message>
    <message>
        <source>Choose your copy of %1</source>
        <translation>Ihre Kopie von %1 auswählen</translation>
    </message>
    <message>
        <source>%1 is ready.</source>
        <translation>%1 steht bereit.</translation>
    </message>
    <message>
        <source>Getting %1</source>
        <translation>%1 wird bereitgestellt</translation>
    </message>
    <message>
        <source>Keep it anyway</source>
        <translation>Trotzdem behalten</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>The weights of %1 were not found. Start the job again once they are here.</source>
        <translation>Die Gewichte von %1 wurden nicht gefunden. Starten Sie den Auftrag erneut, sobald sie vorliegen.</translation>
    </message>
    <message>
        <source>This model needs the weights of %1 that it was trained with, and they were not found. Other weights will not do.

Last seen at: %2
SHA-256: %3</source>
        <translation>Dieses Modell benötigt die Gewichte von %1, mit denen es trainiert wurde; sie wurden nicht gefunden. Andere Gewichte sind nicht verwendbar.

Letzter bekannter Ort: %2
SHA-256: %3</translation>
    </message>
    <message>
        <source>Choose the file…</source>
        <translation>Datei auswählen…</translation>
    </message>
    <message>
        <source>Downloads…</source>
        <translation>Downloads…</translation>
    </message>
    <message>
        <source>Downloads open intensive-care recordings and trains on them.</source>
        <translation>Lädt offene Aufzeichnungen von Intensivstationen herunter und trainiert damit.</translation>
    </message>
    <message>
        <source>Download recordings and train a model on them? Challenge 2015 holds about ten times BIDMC&apos;s people, and the irregular rhythms that evidence needs.</source>
        <translation>Aufzeichnungen herunterladen und damit ein Modell trainieren? Challenge 2015 enthält etwa zehnmal so viele Personen wie BIDMC und die unregelmäßigen Rhythmen, die die Evidenz braucht.</translation>
    </message>
    <message>
        <source>%1 alone</source>
        <translation>Nur %1</translation>
    </message>
    <message>
        <source>Both (recommended)</source>
        <translation>Beide (empfohlen)</translation>
    </message>
    <message>
        <source>The model is saved in %1.</source>
        <translation>Das Modell wird in %1 gespeichert.</translation>
    </message>
</context>
<context>
    <name>p2evq::EncoderTrust</name>
    <message>
        <source>Run this TorchScript encoder?

It is a program, and can do all that you can do on this computer. Run it only if you made it, or if you trust its source and they give the same checksum.

%1

SHA-256:
%2</source>
        <translation>Diesen TorchScript-Encoder ausführen?

Er ist ein Programm und kann auf diesem Rechner alles tun, was Sie tun können. Führen Sie ihn nur aus, wenn Sie ihn selbst erstellt haben, oder wenn Sie der Quelle vertrauen und diese dieselbe Prüfsumme nennt.

%1

SHA-256:
%2</translation>
    </message>
    <message>
        <source>Trust and run</source>
        <translation>Vertrauen und ausführen</translation>
    </message>
    <message>
        <source>Checking the TorchScript file</source>
        <translation>TorchScript-Datei wird geprüft</translation>
    </message>
    <message>
        <source>This model&apos;s encoder %1 is a program that you have not confirmed, so it was not run.</source>
        <translation>Der Encoder %1 dieses Modells ist ein Programm, das Sie nicht bestätigt haben; er wurde daher nicht ausgeführt.</translation>
    </message>
    <message>
        <source>The encoder is trusted. Start again any job that it stopped.</source>
        <translation>Dem Encoder wird nun vertraut. Starten Sie Aufträge, die daran gescheitert sind, erneut.</translation>
    </message>
</context>
<context>
    <name>p2evq::EvidencePlot</name>
    <message>
        <source>Evidence</source>
        <translation>Evidenz</translation>
    </message>
    <message>
        <source>A click marks the candidates with that finding.</source>
        <translation>Ein Klick markiert die Kandidaten mit diesem Befund.</translation>
    </message>
</context>
<context>
    <name>p2evq::ExperimentDialog</name>
    <message>
        <source>Run</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Kandidaten</translation>
    </message>
    <message>
        <source>C: how many ECG patches are averaged for each beat.</source>
        <translation>C: wie viele EKG-Ausschnitte je Schlag gemittelt werden.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>The same seed makes the same random choices.</source>
        <translation>Derselbe Startwert ergibt dieselbe Zufallsauswahl.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Its name in the files.</source>
        <translation>Sein Name in den Dateien.</translation>
    </message>
    <message>
        <source>Sampling rate, Hz</source>
        <translation>Abtastrate, Hz</translation>
    </message>
    <message>
        <source>Needed only for files that do not state it.</source>
        <translation>Nur für Dateien nötig, die sie nicht angeben.</translation>
    </message>
    <message>
        <source>Detect in each file</source>
        <translation>In jeder Datei erkennen</translation>
    </message>
    <message>
        <source>Upright in all files</source>
        <translation>In allen Dateien aufrecht</translation>
    </message>
    <message>
        <source>Upside down in all files</source>
        <translation>In allen Dateien kopfstehend</translation>
    </message>
    <message>
        <source>State it if one device made all the files: detection can err on noisy ones.</source>
        <translation>Geben Sie sie an, wenn alle Dateien vom selben Gerät stammen: Bei verrauschten Dateien kann die Erkennung irren.</translation>
    </message>
</context>
<context>
    <name>p2evq::ExperimentsView</name>
    <message>
        <source>Controls…</source>
        <translation>Kontrollen…</translation>
    </message>
    <message>
        <source>Candidates…</source>
        <translation>Kandidaten…</translation>
    </message>
    <message>
        <source>Fidelity…</source>
        <translation>Formtreue…</translation>
    </message>
    <message>
        <source>Efficiency…</source>
        <translation>Effizienz…</translation>
    </message>
    <message>
        <source>Probe…</source>
        <translation>Klassifikator…</translation>
    </message>
    <message>
        <source>Does a gain come from the retrieved ECG, or only from more features or the rhythm?</source>
        <translation>Beruht ein Gewinn auf dem abgerufenen EKG oder nur auf zusätzlichen Merkmalen oder dem Rhythmus?</translation>
    </message>
    <message>
        <source>How many candidates should be averaged for each beat?</source>
        <translation>Wie viele Kandidaten sollten je Schlag gemittelt werden?</translation>
    </message>
    <message>
        <source>How close are retrieved heartbeats to the true ECG?</source>
        <translation>Wie nahe kommen die abgerufenen Herzschläge dem echten EKG?</translation>
    </message>
    <message>
        <source>What does token lookup save over searching the whole memory?</source>
        <translation>Was spart die Token-Suche gegenüber dem Durchsuchen des ganzen Gedächtnisses?</translation>
    </message>
    <message>
        <source>Does the pseudo-ECG help to predict a label, beyond the PPG alone and other encoders?</source>
        <translation>Verbessert das Pseudo-EKG die Vorhersage eines Labels gegenüber dem PPG allein und anderen Encodern?</translation>
    </message>
    <message>
        <source>No experiments yet</source>
        <translation>Noch keine Experimente</translation>
    </message>
    <message>
        <source>Probe a labelled data set, or measure fidelity on recordings that have an ECG. Runs from this window and from the command line are kept here.</source>
        <translation>Testen Sie einen Klassifikator an einem Datensatz mit Labels, oder messen Sie die Formtreue an Aufzeichnungen mit EKG. Läufe aus diesem Fenster und von der Befehlszeile werden hier aufbewahrt.</translation>
    </message>
    <message>
        <source>Use probe</source>
        <translation>Klassifikator nutzen</translation>
    </message>
    <message>
        <source>Score the open recording with this run&apos;s probe, or save the probe.</source>
        <translation>Die geöffnete Aufzeichnung mit dem Klassifikator dieses Laufs auswerten oder den Klassifikator speichern.</translation>
    </message>
    <message>
        <source>Save predictions…</source>
        <translation>Vorhersagen speichern…</translation>
    </message>
    <message>
        <source>Save each scored row&apos;s label and probabilities as CSV.</source>
        <translation>Label und Wahrscheinlichkeiten jeder ausgewerteten Zeile als CSV speichern.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Save the selected runs as PDF, LaTeX, CSV or JSON.</source>
        <translation>Die ausgewählten Läufe als PDF, LaTeX, CSV oder JSON speichern.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Remove the selected runs from the history.</source>
        <translation>Die ausgewählten Läufe aus dem Verlauf entfernen.</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Select several runs with Ctrl or Shift to see their tasks in one table.</source>
        <translation>Wählen Sie mit Strg oder Umschalt mehrere Läufe aus, um ihre Aufgaben in einer Tabelle zu sehen.</translation>
    </message>
    <message>
        <source>Select a run in the history.</source>
        <translation>Wählen Sie im Verlauf einen Lauf aus.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Score the recording with the fused probe</source>
        <translation>Aufzeichnung mit dem fusionierten Klassifikator auswerten</translation>
    </message>
    <message>
        <source>Score the recording with the PPG-only probe</source>
        <translation>Aufzeichnung mit dem reinen PPG-Klassifikator auswerten</translation>
    </message>
    <message>
        <source>Save the fused probe…</source>
        <translation>Fusionierten Klassifikator speichern…</translation>
    </message>
    <message>
        <source>Save the PPG-only probe…</source>
        <translation>Reinen PPG-Klassifikator speichern…</translation>
    </message>
    <message>
        <source>Delete the selected runs</source>
        <translation>Ausgewählte Läufe löschen</translation>
    </message>
</context>
<context>
    <name>p2evq::ImportDialog</name>
    <message>
        <source>&amp;Use these answers for other files like this one</source>
        <translation>Diese Angaben für weitere Dateien dieser Art &amp;verwenden</translation>
    </message>
    <message>
        <source>Import settings</source>
        <translation>Importeinstellungen</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>As stored</source>
        <translation>Wie gespeichert</translation>
    </message>
    <message>
        <source>Flipped</source>
        <translation>Invertiert</translation>
    </message>
    <message>
        <source>PPG channel</source>
        <translation>PPG-Kanal</translation>
    </message>
    <message>
        <source>The pulse wave, often called Pleth or BVP.</source>
        <translation>Die Pulskurve, oft Pleth oder BVP genannt.</translation>
    </message>
    <message>
        <source>Sampling rate</source>
        <translation>Abtastrate</translation>
    </message>
    <message>
        <source>Samples per second, from the device&apos;s settings or manual. A wrong rate gives a wrong pulse rate.</source>
        <translation>Abtastwerte pro Sekunde, laut Einstellungen oder Handbuch des Geräts. Eine falsche Abtastrate ergibt eine falsche Pulsfrequenz.</translation>
    </message>
    <message>
        <source>PPG polarity</source>
        <translation>PPG-Polarität</translation>
    </message>
    <message>
        <source>Raw light readings are upside down and must be flipped.</source>
        <translation>Rohwerte des Lichtsensors stehen auf dem Kopf und müssen invertiert werden.</translation>
    </message>
    <message>
        <source>ECG channel</source>
        <translation>EKG-Kanal</translation>
    </message>
    <message>
        <source>A measured ECG to show beside the pseudo-ECG. Lead II fits best.</source>
        <translation>Ein gemessenes EKG, das neben dem Pseudo-EKG angezeigt wird. Ableitung II passt am besten.</translation>
    </message>
    <message>
        <source>ECG polarity</source>
        <translation>EKG-Polarität</translation>
    </message>
    <message>
        <source>The QRS complexes should point up.</source>
        <translation>Die QRS-Komplexe sollten nach oben zeigen.</translation>
    </message>
    <message>
        <source>Preview position</source>
        <translation>Position der Vorschau</translation>
    </message>
    <message>
        <source>Moves the preview through the recording.</source>
        <translation>Verschiebt die Vorschau innerhalb der Aufzeichnung.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>What was inferred</source>
        <translation>Was automatisch ermittelt wurde</translation>
    </message>
    <message>
        <source>Remember</source>
        <translation>Merken</translation>
    </message>
    <message>
        <source>Files of the same format and with the same channels will open without a question.</source>
        <translation>Dateien desselben Formats mit denselben Kanälen werden ohne Rückfrage geöffnet.</translation>
    </message>
    <message>
        <source>&amp;PPG channel:</source>
        <translation>&amp;PPG-Kanal:</translation>
    </message>
    <message>
        <source>Sampling &amp;rate (Hz):</source>
        <translation>Abtast&amp;rate (Hz):</translation>
    </message>
    <message>
        <source>PPG p&amp;olarity:</source>
        <translation>PP&amp;G-Polarität:</translation>
    </message>
    <message>
        <source>&amp;ECG channel:</source>
        <translation>&amp;EKG-Kanal:</translation>
    </message>
    <message>
        <source>ECG po&amp;larity:</source>
        <translation>EKG-Po&amp;larität:</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>The PPG and the ECG must be different channels.</source>
        <translation>PPG und EKG müssen verschiedene Kanäle sein.</translation>
    </message>
    <message>
        <source>It is not clear which channel is the PPG. Choose one, and check it in the preview.</source>
        <translation>Es ist unklar, welcher Kanal das PPG ist. Wählen Sie einen aus und prüfen Sie ihn in der Vorschau.</translation>
    </message>
    <message>
        <source>This file does not say how fast it was sampled. Enter the rate, and check that the pulse rate below is plausible.</source>
        <translation>Diese Datei nennt keine Abtastrate. Geben Sie die Abtastrate ein und prüfen Sie, ob die Pulsfrequenz unten plausibel ist.</translation>
    </message>
    <message>
        <source>A PPG needs a rate from %L1 to %L2 Hz. Correct the rate or choose another channel.</source>
        <translation>Ein PPG benötigt eine Abtastrate von %L1 bis %L2 Hz. Korrigieren Sie die Abtastrate oder wählen Sie einen anderen Kanal.</translation>
    </message>
    <message>
        <source>Automatic: %1</source>
        <translation>Automatisch: %1</translation>
    </message>
    <message>
        <source>From the file: %1</source>
        <translation>Aus der Datei: %1</translation>
    </message>
    <message>
        <source>Not in the file</source>
        <translation>Nicht in der Datei</translation>
    </message>
    <message>
        <source>Pulse rate here: %1 per minute. Length of the recording: %2.</source>
        <translation>Pulsfrequenz an dieser Stelle: %1 pro Minute. Dauer der Aufzeichnung: %2.</translation>
    </message>
    <message>
        <source>No steady pulse here. Check the channel and the rate, or move the preview.</source>
        <translation>An dieser Stelle ist kein stabiler Puls erkennbar. Prüfen Sie Kanal und Abtastrate oder verschieben Sie die Vorschau.</translation>
    </message>
</context>
<context>
    <name>p2evq::JobTableModel</name>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Wird abgebrochen…</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Done (warnings: %1)</source>
        <translation>Fertig (Warnungen: %1)</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>took %1</source>
        <translation>Dauer %1</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>noch %1</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Progress and time left are those of the step.</source>
        <translation>Fortschritt und Restzeit beziehen sich auf den Schritt.</translation>
    </message>
</context>
<context>
    <name>p2evq::JobsPanel</name>
    <message>
        <source>Epoch</source>
        <translation>Epoche</translation>
    </message>
    <message>
        <source>Cancel job</source>
        <translation>Auftrag abbrechen</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>Clear finished</source>
        <translation>Beendete entfernen</translation>
    </message>
    <message>
        <source>Job log</source>
        <translation>Auftragsprotokoll</translation>
    </message>
    <message>
        <source>Training, experiments and downloads run here, one after another, while you work.</source>
        <translation>Training, Experimente und Downloads laufen hier nacheinander ab, während Sie weiterarbeiten.</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Verlust</translation>
    </message>
    <message>
        <source>The training error. It should fall and level off.</source>
        <translation>Der Trainingsfehler. Er sollte sinken und dann abflachen.</translation>
    </message>
    <message>
        <source>Perplexity</source>
        <translation>Perplexität</translation>
    </message>
    <message>
        <source>How many codes are in effective use. Near the number of codes is best.</source>
        <translation>Wie viele Codes effektiv genutzt werden. Am besten ist ein Wert nahe der Anzahl der Codes.</translation>
    </message>
    <message>
        <source>Code use, %</source>
        <translation>Code-Nutzung, %</translation>
    </message>
    <message>
        <source>The share of codes that were chosen at least once in the epoch.</source>
        <translation>Der Anteil der Codes, die in der Epoche mindestens einmal gewählt wurden.</translation>
    </message>
</context>
<context>
    <name>p2evq::KeysDialog</name>
    <message>
        <source>Keys</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Wirkung</translation>
    </message>
</context>
<context>
    <name>p2evq::KindsPlot</name>
    <message>
        <source>Kinds</source>
        <translation>Arten</translation>
    </message>
    <message>
        <source>The candidates by the shape of their QRS complex, with the mean and the count of each kind. A click marks one.</source>
        <translation>Die Kandidaten nach der Form ihres QRS-Komplexes, mit Mittelwert und Anzahl jeder Art. Ein Klick markiert eine.</translation>
    </message>
</context>
<context>
    <name>p2evq::LayoutFeature</name>
    <message>
        <source>&amp;Reset panels and columns</source>
        <translation>Bereiche und Spalten &amp;zurücksetzen</translation>
    </message>
</context>
<context>
    <name>p2evq::MainWindow</name>
    <message>
        <source>Views</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Open recording…</source>
        <translation>Aufzeichnung öffnen…</translation>
    </message>
    <message>
        <source>A PPG file from a monitor, a wearable or a data set.</source>
        <translation>Eine PPG-Datei von einem Monitor, einem Wearable oder aus einem Datensatz.</translation>
    </message>
    <message>
        <source>Open model…</source>
        <translation>Modell öffnen…</translation>
    </message>
    <message>
        <source>A codebook with its memory of ECG beats.</source>
        <translation>Ein Codebuch mit seinem Gedächtnis aus EKG-Schlägen.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modell</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>E&amp;xtras</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Open recording…</source>
        <translation>&amp;Aufzeichnung öffnen…</translation>
    </message>
    <message>
        <source>Open &amp;model…</source>
        <translation>&amp;Modell öffnen…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Close recording</source>
        <translation>Aufzeichnung s&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Tastenkürzel</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>&amp;Full screen</source>
        <translation>&amp;Vollbild</translation>
    </message>
    <message>
        <source>Menus</source>
        <translation>Menüs</translation>
    </message>
    <message>
        <source>Clear list</source>
        <translation>Liste leeren</translation>
    </message>
    <message>
        <source>A job is still running. Quitting cancels it and any that are waiting. Training and downloads can be resumed later.</source>
        <translation>Ein Auftrag läuft noch. Beim Beenden werden er und alle wartenden Aufträge abgebrochen. Training und Downloads lassen sich später fortsetzen.</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Pers&amp;on</source>
        <translation>Pers&amp;on</translation>
    </message>
</context>
<context>
    <name>p2evq::MemberPlot</name>
    <message>
        <source>Member pulses</source>
        <translation>Zugeordnete Pulswellen</translation>
    </message>
    <message>
        <source>PPG pulses that were given this code in training, up to 100 of them, under the pulse that the code decodes to</source>
        <translation>Bis zu 100 PPG-Pulswellen, die im Training diesen Code erhielten, darüber die aus dem Code decodierte Pulswelle</translation>
    </message>
</context>
<context>
    <name>p2evq::NoteModel</name>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
</context>
<context>
    <name>p2evq::OverviewStrip</name>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>rate, quality</source>
        <translation>Puls, Qualität</translation>
    </message>
    <message>
        <source>The whole recording: its pulse rate above a bar that is thin where the PPG is usable and thick where it is poor, and the stretches in which the candidates often have a finding. Click to go there.</source>
        <translation>Die ganze Aufzeichnung: die Pulsfrequenz über einem Balken, der bei brauchbarem PPG dünn und bei schlechtem dick ist, und die Abschnitte, in denen die Kandidaten oft einen Befund zeigen. Ein Klick springt dorthin.</translation>
    </message>
    <message>
        <source>Personal</source>
        <translation>Persönlich</translation>
    </message>
</context>
<context>
    <name>p2evq::PairedDialog</name>
    <message>
        <source>Recordings</source>
        <translation>Aufzeichnungen</translation>
    </message>
    <message>
        <source>Subject table</source>
        <translation>Personentabelle</translation>
    </message>
    <message>
        <source>Leave out subjects who are in the model&apos;s memory</source>
        <translation>Personen auslassen, die im Gedächtnis des Modells enthalten sind</translation>
    </message>
    <message>
        <source>Their own ECG could be retrieved, which would flatter the model.</source>
        <translation>Ihr eigenes EKG könnte abgerufen werden, was das Modell zu gut aussehen ließe.</translation>
    </message>
    <message>
        <source>PPG channel</source>
        <translation>PPG-Kanal</translation>
    </message>
    <message>
        <source>ECG channel</source>
        <translation>EKG-Kanal</translation>
    </message>
    <message>
        <source>Only if training used one</source>
        <translation>Nur falls im Training verwendet</translation>
    </message>
    <message>
        <source>Subjects must be named as they were in training, to be recognised.</source>
        <translation>Personen werden nur erkannt, wenn sie wie im Training benannt sind.</translation>
    </message>
    <message>
        <source>Subject pattern</source>
        <translation>Personenmuster</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Segmente</translation>
    </message>
    <message>
        <source>How many 10 s segments are timed.</source>
        <translation>Für wie viele Segmente von 10 s die Laufzeit gemessen wird.</translation>
    </message>
    <message>
        <source>Recordings that have both PPG and ECG, or folders of them.</source>
        <translation>Aufzeichnungen mit PPG und EKG oder Ordner, die solche enthalten.</translation>
    </message>
    <message>
        <source>PPG polarity</source>
        <translation>PPG-Polarität</translation>
    </message>
    <message>
        <source>ECG polarity</source>
        <translation>EKG-Polarität</translation>
    </message>
    <message>
        <source>Seconds to enrol</source>
        <translation>Zu erfassende Sekunden</translation>
    </message>
    <message>
        <source>Also scores a personal trace. Each recording&apos;s start is enrolled, and scoring begins at twice that time.</source>
        <translation>Bewertet auch eine persönliche Kurve. Der Anfang jeder Aufzeichnung wird erfasst, und die Bewertung beginnt nach der doppelten Zeit.</translation>
    </message>
    <message>
        <source>No personal trace</source>
        <translation>Keine persönliche Kurve</translation>
    </message>
    <message>
        <source>Enrol without the PPG</source>
        <translation>Ohne PPG erfassen</translation>
    </message>
    <message>
        <source>As with a strip from a clinic or a watch.</source>
        <translation>Wie bei einem Streifen aus der Klinik oder von einer Uhr.</translation>
    </message>
</context>
<context>
    <name>p2evq::PathField</name>
    <message>
        <source>Browse…</source>
        <translation>Durchsuchen…</translation>
    </message>
</context>
<context>
    <name>p2evq::PathList</name>
    <message>
        <source>Files and folders</source>
        <translation>Dateien und Ordner</translation>
    </message>
    <message>
        <source>Add folder…</source>
        <translation>Ordner hinzufügen…</translation>
    </message>
    <message>
        <source>Add folder</source>
        <translation>Ordner hinzufügen</translation>
    </message>
    <message>
        <source>Add files…</source>
        <translation>Dateien hinzufügen…</translation>
    </message>
    <message>
        <source>Add files</source>
        <translation>Dateien hinzufügen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Recordings (%1);;All files (*)</source>
        <translation>Aufzeichnungen (%1);;Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>p2evq::PersonBanner</name>
    <message>
        <source>Use as this person&apos;s ECG</source>
        <translation>Als EKG dieser Person verwenden</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Nein, danke</translation>
    </message>
    <message>
        <source>The ECG is lost at %1 while the pulses go on. The pseudo-ECG can be drawn from its beats between %2 and %3.</source>
        <translation>Das EKG fällt bei %1 aus, während die Pulse weitergehen. Das Pseudo-EKG kann aus seinen Schlägen zwischen %2 und %3 gezeichnet werden.</translation>
    </message>
</context>
<context>
    <name>p2evq::PersonKeeper</name>
    <message>
        <source>&amp;Open this person&apos;s ECG…</source>
        <translation>EKG dieser Person ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open this person&apos;s ECG</source>
        <translation>EKG dieser Person öffnen</translation>
    </message>
    <message>
        <source>ECG recordings and persons (*.p2person %1);;All files (*)</source>
        <translation>EKG-Aufzeichnungen und Personen (*.p2person %1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>&amp;Save person…</source>
        <translation>Person &amp;speichern…</translation>
    </message>
    <message>
        <source>Use the &amp;population only</source>
        <translation>Nur die &amp;Population verwenden</translation>
    </message>
    <message>
        <source>Heartbeats enrolled: %1.</source>
        <translation>Erfasste Herzschläge: %1.</translation>
    </message>
    <message>
        <source>Enrolling this person&apos;s ECG</source>
        <translation>EKG dieser Person wird erfasst</translation>
    </message>
    <message>
        <source>Open a recording of this person first, and then %1.</source>
        <translation>Öffnen Sie zuerst eine Aufzeichnung dieser Person und dann %1.</translation>
    </message>
    <message>
        <source>The ECG&apos;s samples a second:</source>
        <translation>Abtastwerte des EKGs pro Sekunde:</translation>
    </message>
    <message>
        <source>The ECG&apos;s channel:</source>
        <translation>Der Kanal des EKGs:</translation>
    </message>
    <message>
        <source>Save person</source>
        <translation>Person speichern</translation>
    </message>
    <message>
        <source>Person (*.p2person)</source>
        <translation>Person (*.p2person)</translation>
    </message>
</context>
<context>
    <name>p2evq::Plot</name>
    <message>
        <source>Save plot</source>
        <translation>Diagramm speichern</translation>
    </message>
    <message>
        <source>PNG image (*.png);;PDF document (*.pdf)</source>
        <translation>PNG-Bild (*.png);;PDF-Dokument (*.pdf)</translation>
    </message>
    <message>
        <source>Save plot as PNG or PDF…</source>
        <translation>Diagramm als PNG oder PDF speichern…</translation>
    </message>
</context>
<context>
    <name>p2evq::PreferencesDialog</name>
    <message>
        <source>Preferences</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>As the desktop</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>All cores</source>
        <translation>Alle Kerne</translation>
    </message>
    <message>
        <source>Th&amp;reads</source>
        <translation>&amp;Threads</translation>
    </message>
    <message>
        <source>Fewer leave more of the computer to other programs.</source>
        <translation>Weniger Threads lassen anderen Programmen mehr Rechenleistung.</translation>
    </message>
    <message>
        <source>The usual folder</source>
        <translation>Standardordner</translation>
    </message>
    <message>
        <source>Cache &amp;folder</source>
        <translation>&amp;Cache-Ordner</translation>
    </message>
    <message>
        <source>Holds what can be computed again, such as the embeddings of your recordings.</source>
        <translation>Enthält, was sich neu berechnen lässt, etwa die Embeddings Ihrer Aufzeichnungen.</translation>
    </message>
    <message>
        <source>Cache &amp;size</source>
        <translation>Cache-&amp;Größe</translation>
    </message>
    <message>
        <source>Beyond this, the embeddings unused for longest are deleted.</source>
        <translation>Wird sie überschritten, werden die am längsten ungenutzten Embeddings gelöscht.</translation>
    </message>
    <message>
        <source>&amp;Proxy</source>
        <translation>&amp;Proxy</translation>
    </message>
    <message>
        <source>The publishers&apos; own sites</source>
        <translation>Originalserver der Herausgeber</translation>
    </message>
    <message>
        <source>&amp;Mirror</source>
        <translation>Sp&amp;iegelserver</translation>
    </message>
    <message>
        <source>The address of your institution&apos;s copy of the downloads.</source>
        <translation>Die Adresse, unter der Ihre Einrichtung eine Kopie der Downloads bereitstellt.</translation>
    </message>
    <message>
        <source>Cache folder</source>
        <translation>Cache-Ordner</translation>
    </message>
    <message>
        <source>&amp;Preferences…</source>
        <translation>&amp;Einstellungen…</translation>
    </message>
    <message>
        <source>Takes effect at the next start. Reports and plots follow it; data files stay in English.</source>
        <translation>Gilt ab dem nächsten Start. Berichte und Diagramme folgen der Sprache; Datendateien bleiben englisch.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Processor (CPU)</source>
        <translation>Prozessor (CPU)</translation>
    </message>
    <message>
        <source>Graphics card (CUDA)</source>
        <translation>Grafikkarte (CUDA)</translation>
    </message>
    <message>
        <source>De&amp;vice</source>
        <translation>Ge&amp;rät</translation>
    </message>
    <message>
        <source>For downloads: http://host:port, socks5://host:port, or none. A password in the address is kept only until the program ends.</source>
        <translation>Für Downloads: http://host:port, socks5://host:port oder none. Ein Passwort in der Adresse bleibt nur bis zum Programmende erhalten.</translation>
    </message>
    <message>
        <source>Processor, with LibTorch</source>
        <translation>Prozessor, mit LibTorch</translation>
    </message>
    <message>
        <source>Where training and the encoders run, from the next model that you open or train. TorchScript files always run on LibTorch.</source>
        <translation>Wo Training und Encoder rechnen, ab dem nächsten Modell, das Sie öffnen oder trainieren. TorchScript-Dateien laufen immer auf LibTorch.</translation>
    </message>
</context>
<context>
    <name>p2evq::PreviewPlot</name>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>The PPG as it will be read. Each pulse should rise fast and fall slowly.</source>
        <translation>Das PPG, wie es gelesen wird. Jede Pulswelle sollte schnell ansteigen und langsam abfallen.</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Abtastpunkt</translation>
    </message>
</context>
<context>
    <name>p2evq::ProbeDialog</name>
    <message>
        <source>Resample subjects</source>
        <translation>Personen ziehen</translation>
    </message>
    <message>
        <source>Resample rows, as in the paper</source>
        <translation>Zeilen ziehen, wie in der Publikation</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>Konfidenzintervalle</translation>
    </message>
    <message>
        <source>Resampling rows overstates certainty when a subject has many rows.</source>
        <translation>Werden im Bootstrap Zeilen gezogen, wird die Sicherheit überschätzt, wenn eine Person viele Zeilen hat.</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation>Tabellen (*.csv *.tsv *.txt *.xlsx);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>What the probe predicts.</source>
        <translation>Was der Klassifikator vorhersagt.</translation>
    </message>
    <message>
        <source>Data set</source>
        <translation>Datensatz</translation>
    </message>
    <message>
        <source>Label table</source>
        <translation>Label-Tabelle</translation>
    </message>
    <message>
        <source>The data set&apos;s folder, as it was downloaded.</source>
        <translation>Der Ordner des Datensatzes, so wie er heruntergeladen wurde.</translation>
    </message>
    <message>
        <source>File names in the table start from the table&apos;s own folder.</source>
        <translation>Die Dateinamen in der Tabelle gelten relativ zu deren Ordner.</translation>
    </message>
    <message>
        <source>Clock offsets</source>
        <translation>Zeitversatz der Uhren</translation>
    </message>
    <message>
        <source>Not needed with the .pkl files</source>
        <translation>Mit den .pkl-Dateien nicht nötig</translation>
    </message>
    <message>
        <source>A table of subject and offset_s that aligns BVP.csv with the questionnaires.</source>
        <translation>Eine Tabelle mit den Spalten subject und offset_s, die BVP.csv zeitlich an den Fragebögen ausrichtet.</translation>
    </message>
    <message>
        <source>Positive label</source>
        <translation>Positives Label</translation>
    </message>
    <message>
        <source>Needed unless the labels are 0 and 1, or yes and no.</source>
        <translation>Nötig, sofern die Labels nicht 0 und 1 oder „yes“ und „no“ lauten.</translation>
    </message>
    <message>
        <source>PPG channel</source>
        <translation>PPG-Kanal</translation>
    </message>
    <message>
        <source>PPG polarity</source>
        <translation>PPG-Polarität</translation>
    </message>
    <message>
        <source>Folds by subject</source>
        <translation>Folds nach Personen</translation>
    </message>
    <message>
        <source>From a split file</source>
        <translation>Aus einer Aufteilungsdatei</translation>
    </message>
    <message>
        <source>One random split by subject</source>
        <translation>Eine zufällige Aufteilung nach Personen</translation>
    </message>
    <message>
        <source>Leave one subject out</source>
        <translation>Jeweils eine Person auslassen</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Aufteilung</translation>
    </message>
    <message>
        <source>No subject is ever on both sides. Subjects in the model&apos;s memory are left out.</source>
        <translation>Keine Person ist je zugleich in Training und Test. Personen im Gedächtnis des Modells werden ausgelassen.</translation>
    </message>
    <message>
        <source>Folds</source>
        <translation>Folds</translation>
    </message>
    <message>
        <source>Each subject is tested once, and the predictions are pooled.</source>
        <translation>Jede Person wird einmal getestet, und die Vorhersagen werden gepoolt.</translation>
    </message>
    <message>
        <source>Split file</source>
        <translation>Aufteilungsdatei</translation>
    </message>
    <message>
        <source>A table of subject and split. The probe is fitted on train, and scored on val and test.</source>
        <translation>Eine Tabelle mit den Spalten subject und split. Der Klassifikator wird an „train“ angepasst und auf „val“ und „test“ ausgewertet.</translation>
    </message>
    <message>
        <source>Test subjects, %</source>
        <translation>Testpersonen, %</translation>
    </message>
    <message>
        <source>The rest are for training.</source>
        <translation>Die übrigen dienen dem Training.</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Kandidaten</translation>
    </message>
    <message>
        <source>The values of C to compare, where 0 is PPG only.</source>
        <translation>Die zu vergleichenden Werte von C; 0 bedeutet nur PPG.</translation>
    </message>
    <message>
        <source>None. Get PaPaGei, REGLE, Chronos or MOMENT from Downloads.</source>
        <translation>Keine. PaPaGei, REGLE, Chronos und MOMENT erhalten Sie unter „Downloads“.</translation>
    </message>
    <message>
        <source>Other encoders</source>
        <translation>Andere Encoder</translation>
    </message>
    <message>
        <source>Your own encoder</source>
        <translation>Eigener Encoder</translation>
    </message>
    <message>
        <source>A TorchScript file, if you have one</source>
        <translation>Eine TorchScript-Datei, falls vorhanden</translation>
    </message>
    <message>
        <source>One more PPG encoder to compare with.</source>
        <translation>Ein weiterer PPG-Encoder zum Vergleich.</translation>
    </message>
    <message>
        <source>As given</source>
        <translation>Wie angegeben</translation>
    </message>
    <message>
        <source>Shuffled between subjects</source>
        <translation>Zwischen Personen permutiert</translation>
    </message>
    <message>
        <source>Shuffled between rows</source>
        <translation>Zwischen Zeilen permutiert</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Labels</translation>
    </message>
    <message>
        <source>A check: with shuffled labels every AUROC should be near 0.5. Only shuffling between subjects can show a leak.</source>
        <translation>Eine Prüfung: Mit permutierten Labels sollte jede AUROC nahe 0,5 liegen. Nur das Permutieren zwischen Personen kann ein Datenleck zeigen.</translation>
    </message>
    <message>
        <source>Subject table</source>
        <translation>Personentabelle</translation>
    </message>
    <message>
        <source>Without one, each record is a subject</source>
        <translation>Ohne sie ist jede Aufzeichnung eine Person</translation>
    </message>
    <message>
        <source>A table of record and subject that keeps a patient&apos;s records together.</source>
        <translation>Eine Tabelle mit record und subject, die die Aufzeichnungen eines Patienten zusammenhält.</translation>
    </message>
    <message>
        <source>ECG channel</source>
        <translation>EKG-Kanal</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>How many 10 s windows to take, evenly spread, of each span or file. Fewer are quicker.</source>
        <translation>Wie viele Fenster von 10 s, gleichmäßig verteilt, je Abschnitt oder Datei genommen werden. Weniger sind schneller.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
</context>
<context>
    <name>p2evq::ProbeScoring</name>
    <message>
        <source>Apply a saved probe…</source>
        <translation>Gespeicherten Klassifikator anwenden…</translation>
    </message>
    <message>
        <source>Hide probe scores</source>
        <translation>Scores des Klassifikators ausblenden</translation>
    </message>
    <message>
        <source>Apply a saved probe</source>
        <translation>Gespeicherten Klassifikator anwenden</translation>
    </message>
    <message>
        <source>Probe (*.json)</source>
        <translation>Klassifikator (*.json)</translation>
    </message>
    <message>
        <source>To score a recording, open it and the model %1 first.</source>
        <translation>Um eine Aufzeichnung auszuwerten, öffnen Sie zuerst diese und das Modell %1.</translation>
    </message>
    <message>
        <source>Applying the probe</source>
        <translation>Klassifikator wird angewendet</translation>
    </message>
    <message>
        <source>%1, fused</source>
        <translation>%1, fusioniert</translation>
    </message>
    <message>
        <source>%1, PPG only</source>
        <translation>%1, nur PPG</translation>
    </message>
    <message>
        <source>The probability of %1, as fitted on another data set, where the test AUROC was %2. The whole recording scores %3.</source>
        <translation>Die Wahrscheinlichkeit für die Klasse „%1“, angepasst an einen anderen Datensatz, in dem die Test-AUROC %2 betrug. Der Score der gesamten Aufzeichnung ist %3.</translation>
    </message>
</context>
<context>
    <name>p2evq::RecordingActions</name>
    <message>
        <source>&amp;Beats and notes</source>
        <translation>&amp;Schläge und Notizen</translation>
    </message>
    <message>
        <source>Recording tools</source>
        <translation>Werkzeuge für die Aufzeichnung</translation>
    </message>
    <message>
        <source>%1 Key: %2</source>
        <translation>%1 Taste: %2</translation>
    </message>
    <message>
        <source>&amp;Scale</source>
        <translation>&amp;Maßstab</translation>
    </message>
    <message>
        <source>%1 mm/s</source>
        <translation>%1 mm/s</translation>
    </message>
    <message>
        <source>The speed of ECG paper: a small square is 40 ms and a large one 200 ms.</source>
        <translation>Der Papiervorschub des EKGs: Ein kleines Kästchen entspricht 40 ms, ein großes 200 ms.</translation>
    </message>
    <message>
        <source>Whole recording</source>
        <translation>Gesamte Aufzeichnung</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Show the whole recording.</source>
        <translation>Die gesamte Aufzeichnung anzeigen.</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>&amp;Gehe zu</translation>
    </message>
    <message>
        <source>Back to the traces</source>
        <translation>Zurück zu den Kurven</translation>
    </message>
    <message>
        <source>Next beat</source>
        <translation>Nächster Schlag</translation>
    </message>
    <message>
        <source>Previous beat</source>
        <translation>Vorheriger Schlag</translation>
    </message>
    <message>
        <source>Scroll forward</source>
        <translation>Vorwärts scrollen</translation>
    </message>
    <message>
        <source>Scroll back</source>
        <translation>Rückwärts scrollen</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Nächste Seite</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Vorherige Seite</translation>
    </message>
    <message>
        <source>Start of the recording</source>
        <translation>Anfang der Aufzeichnung</translation>
    </message>
    <message>
        <source>End of the recording</source>
        <translation>Ende der Aufzeichnung</translation>
    </message>
    <message>
        <source>Go to time…</source>
        <translation>Gehe zu Zeitpunkt…</translation>
    </message>
    <message>
        <source>Go to…</source>
        <translation>Gehe zu…</translation>
    </message>
    <message>
        <source>Go to a time or to a beat number.</source>
        <translation>Zu einem Zeitpunkt oder einer Schlagnummer springen.</translation>
    </message>
    <message>
        <source>Next poor beat or signal</source>
        <translation>Nächste Stelle mit schlechtem Schlag oder Signal</translation>
    </message>
    <message>
        <source>Poor ›</source>
        <translation>Schlecht ›</translation>
    </message>
    <message>
        <source>The next place where the PPG is too poor to use.</source>
        <translation>Die nächste Stelle, an der das PPG nicht verwertbar ist.</translation>
    </message>
    <message>
        <source>Previous poor beat or signal</source>
        <translation>Vorherige Stelle mit schlechtem Schlag oder Signal</translation>
    </message>
    <message>
        <source>Next rare beat</source>
        <translation>Nächster seltener Schlag</translation>
    </message>
    <message>
        <source>Rare ›</source>
        <translation>Selten ›</translation>
    </message>
    <message>
        <source>The next beat whose token is among the least used in this recording.</source>
        <translation>Der nächste Schlag, dessen Token zu den seltensten dieser Aufzeichnung gehört.</translation>
    </message>
    <message>
        <source>Previous rare beat</source>
        <translation>Vorheriger seltener Schlag</translation>
    </message>
    <message>
        <source>Next beat far from its code</source>
        <translation>Nächster Schlag fern von seinem Code</translation>
    </message>
    <message>
        <source>Far ›</source>
        <translation>Fern ›</translation>
    </message>
    <message>
        <source>The next pulse that is unlike those the model was trained on.</source>
        <translation>Die nächste Pulswelle, die denen aus dem Training des Modells unähnlich ist.</translation>
    </message>
    <message>
        <source>Previous beat far from its code</source>
        <translation>Vorheriger Schlag fern von seinem Code</translation>
    </message>
    <message>
        <source>A time such as 2:41.3, seconds such as 161, or a beat such as #214:</source>
        <translation>Ein Zeitpunkt wie 2:41.3, Sekunden wie 161 oder ein Schlag wie #214:</translation>
    </message>
    <message>
        <source>Go to time</source>
        <translation>Gehe zu Zeitpunkt</translation>
    </message>
    <message>
        <source>That is not in this recording, which ends at %1.</source>
        <translation>Das liegt nicht in dieser Aufzeichnung; sie endet bei %1.</translation>
    </message>
    <message>
        <source>&amp;Calipers</source>
        <translation>Mess&amp;zirkel</translation>
    </message>
    <message>
        <source>Calipers</source>
        <translation>Messzirkel</translation>
    </message>
    <message>
        <source>Measure the time between two cursors. Drag them, or drag anywhere with Shift held.</source>
        <translation>Die Zeit zwischen zwei Messlinien messen. Ziehen Sie die Linien, oder ziehen Sie bei gedrückter Umschalttaste an beliebiger Stelle.</translation>
    </message>
    <message>
        <source>Move the thick cursor right</source>
        <translation>Dicke Messlinie nach rechts</translation>
    </message>
    <message>
        <source>Move the thick cursor left</source>
        <translation>Dicke Messlinie nach links</translation>
    </message>
    <message>
        <source>Move it right in large steps</source>
        <translation>In großen Schritten nach rechts</translation>
    </message>
    <message>
        <source>Move it left in large steps</source>
        <translation>In großen Schritten nach links</translation>
    </message>
    <message>
        <source>Switch to the other cursor</source>
        <translation>Zur anderen Messlinie wechseln</translation>
    </message>
    <message>
        <source>Select the beat before the missing one, or put the thick caliper cursor on it.</source>
        <translation>Wählen Sie den Schlag vor dem fehlenden aus, oder setzen Sie die dicke Messlinie auf den fehlenden Schlag.</translation>
    </message>
    <message>
        <source>Note on the beat at %1:</source>
        <translation>Notiz zum Schlag bei %1:</translation>
    </message>
    <message>
        <source>Note on the span %1:</source>
        <translation>Notiz zum Zeitraum %1:</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Note on the beat…</source>
        <translation>Notiz zum Schlag…</translation>
    </message>
    <message>
        <source>Note…</source>
        <translation>Notiz…</translation>
    </message>
    <message>
        <source>Note on the calipers&apos; or visible span…</source>
        <translation>Notiz zum gemessenen oder sichtbaren Zeitraum…</translation>
    </message>
    <message>
        <source>Add a beat at the caliper, or after the selected one</source>
        <translation>Schlag an der Messlinie oder nach dem ausgewählten hinzufügen</translation>
    </message>
    <message>
        <source>Move the beat later</source>
        <translation>Schlag später setzen</translation>
    </message>
    <message>
        <source>Move the beat earlier</source>
        <translation>Schlag früher setzen</translation>
    </message>
    <message>
        <source>Delete the beat</source>
        <translation>Schlag löschen</translation>
    </message>
    <message>
        <source>True &amp;ECG</source>
        <translation>Echtes &amp;EKG</translation>
    </message>
    <message>
        <source>Overlay the true ECG</source>
        <translation>Echtes EKG überlagern</translation>
    </message>
    <message>
        <source>Draw the true ECG over the pseudo-ECG, and show how well each beat matches.</source>
        <translation>Das echte EKG über das Pseudo-EKG zeichnen und zeigen, wie gut jeder Schlag übereinstimmt.</translation>
    </message>
    <message>
        <source>Longer lag</source>
        <translation>Versatz vergrößern</translation>
    </message>
    <message>
        <source>Shorter lag</source>
        <translation>Versatz verkleinern</translation>
    </message>
    <message>
        <source>Estimate the lag</source>
        <translation>Versatz schätzen</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>Use the lag at which the two traces match best.</source>
        <translation>Den Versatz verwenden, bei dem beide Kurven am besten übereinstimmen.</translation>
    </message>
    <message>
        <source>C&amp;andidates</source>
        <translation>&amp;Kandidaten</translation>
    </message>
    <message>
        <source>Next candidate</source>
        <translation>Nächster Kandidat</translation>
    </message>
    <message>
        <source>Previous candidate</source>
        <translation>Vorheriger Kandidat</translation>
    </message>
    <message>
        <source>Switch between overlay and grid</source>
        <translation>Zwischen Überlagerung und Raster wechseln</translation>
    </message>
    <message>
        <source>Write a note on the selected beat or, with none selected, on the span.</source>
        <translation>Eine Notiz zum ausgewählten Schlag schreiben oder, wenn keiner ausgewählt ist, zum Zeitraum.</translation>
    </message>
    <message>
        <source>Next stretch: %1</source>
        <translation>Nächster Abschnitt: %1</translation>
    </message>
    <message>
        <source>Previous stretch: %1</source>
        <translation>Vorheriger Abschnitt: %1</translation>
    </message>
    <message>
        <source>The next stretch in which the candidates often have this finding: %1.</source>
        <translation>Der nächste Abschnitt, in dem die Kandidaten oft diesen Befund zeigen: %1.</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Überlagert</translation>
    </message>
    <message>
        <source>Shift its lane by the lag</source>
        <translation>Seine Spur um den Versatz verschieben</translation>
    </message>
    <message>
        <source>Mark the next kind or finding</source>
        <translation>Nächste Art oder nächsten Befund markieren</translation>
    </message>
    <message>
        <source>&amp;Use as this person&apos;s ECG</source>
        <translation>Als EKG dieser Person &amp;verwenden</translation>
    </message>
    <message>
        <source>Draws the pseudo-ECG from the true ECG between the calipers, or else in the visible span.</source>
        <translation>Zeichnet das Pseudo-EKG aus dem echten EKG zwischen den Messmarken oder sonst im sichtbaren Bereich.</translation>
    </message>
    <message>
        <source>Switch between personal and population</source>
        <translation>Zwischen persönlich und Population wechseln</translation>
    </message>
</context>
<context>
    <name>p2evq::RecordingView</name>
    <message>
        <source>lag </source>
        <translation>Versatz </translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>Lag</source>
        <translation>Versatz</translation>
    </message>
    <message>
        <source>Add a beat here</source>
        <translation>Hier einen Schlag hinzufügen</translation>
    </message>
    <message>
        <source>%1 · unsaved changes</source>
        <translation>%1 · nicht gespeicherte Änderungen</translation>
    </message>
    <message>
        <source>The mean correlation of each pseudo-ECG beat with the true ECG at the chosen lag, and the same for the model&apos;s one mean beat at its own best lag. Retrieval adds something only if the first is higher.</source>
        <translation>Die mittlere Korrelation jedes Pseudo-EKG-Schlags mit dem echten EKG beim gewählten Versatz, und dasselbe für den einen Mittelwertschlag des Modells bei dessen bestem Versatz. Der Abruf bringt nur etwas, wenn der erste Wert höher ist.</translation>
    </message>
    <message>
        <source>How much later the true ECG is drawn, in its lane and in the overlay. It includes the monitor&apos;s own delay, so it is not a pulse transit time.</source>
        <translation>Um wie viel später das echte EKG in seiner Spur und in der Überlagerung gezeichnet wird. Darin steckt auch die Verzögerung des Monitors; es ist also keine Pulswellenlaufzeit.</translation>
    </message>
</context>
<context>
    <name>p2evq::RelatedLists</name>
    <message>
        <source>Token</source>
        <translation>Token</translation>
    </message>
    <message>
        <source>Choose a code to compare it; Enter goes to it</source>
        <translation>Wählen Sie einen Code zum Vergleichen; die Eingabetaste wechselt zu ihm</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Between the two codes, in the codebook&apos;s own space</source>
        <translation>Zwischen den beiden Codes, im Vektorraum des Codebuchs</translation>
    </message>
    <message>
        <source>PPG r</source>
        <translation>PPG r</translation>
    </message>
    <message>
        <source>The correlation of their decoded pulses</source>
        <translation>Die Korrelation ihrer decodierten Pulswellen</translation>
    </message>
    <message>
        <source>ECG r</source>
        <translation>EKG r</translation>
    </message>
    <message>
        <source>The correlation of their entries&apos; mean ECGs</source>
        <translation>Die Korrelation der mittleren EKGs ihrer Einträge</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Enter shows this beat in the recording</source>
        <translation>Die Eingabetaste zeigt diesen Schlag in der Aufzeichnung</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>0 is noise, and 1 is a pulse like its neighbours</source>
        <translation>0 bedeutet Rauschen, 1 eine Pulswelle, die ihren Nachbarn gleicht</translation>
    </message>
    <message>
        <source>How far this pulse lies from its code</source>
        <translation>Wie weit diese Pulswelle von ihrem Code entfernt ist</translation>
    </message>
    <message>
        <source>Similar codes</source>
        <translation>Ähnliche Codes</translation>
    </message>
    <message>
        <source>Beats</source>
        <translation>Schläge</translation>
    </message>
    <message>
        <source>Where the open recording uses this code</source>
        <translation>Wo dieser Code in der geöffneten Aufzeichnung vorkommt</translation>
    </message>
    <message>
        <source>Related lists</source>
        <translation>Zugehörige Listen</translation>
    </message>
    <message>
        <source>Beats (%1)</source>
        <translation>Schläge (%1)</translation>
    </message>
</context>
<context>
    <name>p2evq::SegmentBar</name>
    <message>
        <source>Segments</source>
        <translation>Segmente</translation>
    </message>
    <message>
        <source>Previous segment</source>
        <translation>Vorheriges Segment</translation>
    </message>
    <message>
        <source>Next segment</source>
        <translation>Nächstes Segment</translation>
    </message>
    <message>
        <source>Segment</source>
        <translation>Segment</translation>
    </message>
    <message>
        <source>The segment that is shown, counted from 0.</source>
        <translation>Das angezeigte Segment, ab 0 gezählt.</translation>
    </message>
    <message>
        <source>This file holds %L1 separate segments, counted from 0.</source>
        <translation>Diese Datei enthält %L1 getrennte Segmente, ab 0 gezählt.</translation>
    </message>
</context>
<context>
    <name>p2evq::SessionLink</name>
    <message>
        <source>Finding pulses…</source>
        <translation>Pulswellen werden gesucht…</translation>
    </message>
    <message>
        <source>Open or train a model to see tokens and a pseudo-ECG.</source>
        <translation>Öffnen oder trainieren Sie ein Modell, um Tokens und ein Pseudo-EKG zu sehen.</translation>
    </message>
    <message>
        <source>Retrieving the pseudo-ECG…</source>
        <translation>Pseudo-EKG wird abgerufen…</translation>
    </message>
    <message>
        <source>The analysis did not finish. Open the recording again to retry.</source>
        <translation>Die Analyse wurde nicht abgeschlossen. Öffnen Sie die Aufzeichnung für einen neuen Versuch noch einmal.</translation>
    </message>
    <message>
        <source>Preparing the traces</source>
        <translation>Kurven werden vorbereitet</translation>
    </message>
    <message>
        <source>Analysing the visible span</source>
        <translation>Sichtbarer Zeitraum wird analysiert</translation>
    </message>
    <message>
        <source>Comparing with the true ECG</source>
        <translation>Vergleich mit dem echten EKG läuft</translation>
    </message>
    <message>
        <source>Retrieving candidates</source>
        <translation>Kandidaten werden abgerufen</translation>
    </message>
</context>
<context>
    <name>p2evq::StartPage</name>
    <message>
        <source>Each pulse of a PPG gets a token: the number of the most similar pulse shape, or code, in a model. The token retrieves candidates: real ECG beats of other people who had such a pulse. Their mean is the pseudo-ECG.</source>
        <translation>Jede Pulswelle eines PPGs erhält ein Token: die Nummer der ähnlichsten Pulsform (des Codes) in einem Modell. Über das Token werden Kandidaten abgerufen: reale EKG-Schläge anderer Menschen, die eine solche Pulswelle hatten. Ihr Mittel ist das Pseudo-EKG.</translation>
    </message>
    <message>
        <source>&amp;Recent files</source>
        <translation>&amp;Zuletzt geöffnete Dateien</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Zuletzt geöffnete Dateien</translation>
    </message>
    <message>
        <source>Files that you open appear here.</source>
        <translation>Hier erscheinen die Dateien, die Sie öffnen.</translation>
    </message>
</context>
<context>
    <name>p2evq::StudyPage</name>
    <message>
        <source>No study is open</source>
        <translation>Keine Studie geöffnet</translation>
    </message>
    <message>
        <source>Open or drop a folder of recordings to sort them and work through them.</source>
        <translation>Öffnen Sie einen Ordner mit Aufzeichnungen oder ziehen Sie ihn hierher, um sie zu sortieren und durchzugehen.</translation>
    </message>
    <message>
        <source>Open folder…</source>
        <translation>Ordner öffnen…</translation>
    </message>
    <message>
        <source>The old review is kept as %1.</source>
        <translation>Die alte Sichtung bleibt als %1 erhalten.</translation>
    </message>
    <message>
        <source>This folder is or was read-only, so its review is kept in %1.</source>
        <translation>Dieser Ordner ist oder war schreibgeschützt, daher liegt seine Sichtung in %1.</translation>
    </message>
    <message>
        <source>Open a folder of recordings</source>
        <translation>Ordner mit Aufzeichnungen öffnen</translation>
    </message>
    <message>
        <source>&amp;Read the review again</source>
        <translation>Sichtung &amp;neu einlesen</translation>
    </message>
    <message>
        <source>Set the review &amp;aside</source>
        <translation>Sichtung beiseite&amp;legen</translation>
    </message>
</context>
<context>
    <name>p2evq::StudySession</name>
    <message>
        <source>Opening %1</source>
        <translation>%1 wird geöffnet</translation>
    </message>
    <message>
        <source>Analysing the study</source>
        <translation>Studie wird analysiert</translation>
    </message>
</context>
<context>
    <name>p2evq::TableView</name>
    <message>
        <source>Save table</source>
        <translation>Tabelle speichern</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>Save table as CSV…</source>
        <translation>Tabelle als CSV speichern…</translation>
    </message>
</context>
<context>
    <name>p2evq::TraceView</name>
    <message>
        <source>Traces</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>The left and right arrow keys step through the beats. The question mark lists all keys.</source>
        <translation>Mit der linken und rechten Pfeiltaste gehen Sie von Schlag zu Schlag. Das Fragezeichen zeigt alle Tastenkürzel.</translation>
    </message>
    <message>
        <source>The pulse shape that the model recognised. Similar shapes have similar colours.</source>
        <translation>Die Pulsform, die das Modell erkannt hat. Ähnliche Formen haben ähnliche Farben.</translation>
    </message>
    <message>
        <source>The mean ECG beat of other people with such a pulse; the band shows how much they differ. Beats are drawn at the pulses, later than the true R peaks. Do not read intervals or ST segments from it.</source>
        <translation>Der gemittelte EKG-Schlag anderer Menschen mit einer solchen Pulswelle; das Band zeigt, wie stark sie sich unterscheiden. Die Schläge werden bei den Pulswellen gezeichnet, also später als die echten R-Zacken. Lesen Sie daraus keine Zeitintervalle oder ST-Strecken ab.</translation>
    </message>
    <message>
        <source>How well each beat matches the overlaid true ECG: 1 is the same shape. Retrieval helps only where it beats the model&apos;s one mean beat.</source>
        <translation>Wie gut jeder Schlag mit dem überlagerten echten EKG übereinstimmt: 1 bedeutet gleiche Form. Der Abruf hilft nur dort, wo er den einen Mittelwertschlag des Modells übertrifft.</translation>
    </message>
    <message>
        <source>The pulse rate of each beat, with the intervals from upstroke to upstroke.</source>
        <translation>Die Pulsfrequenz jedes Schlags, mit den Intervallen von Pulsanstieg zu Pulsanstieg.</translation>
    </message>
    <message>
        <source>Poor PPG from %1 to %2: %3</source>
        <translation>Schlechtes PPG von %1 bis %2: %3</translation>
    </message>
    <message>
        <source>The pulse wave, filtered and scaled to fit. A dot is a usable beat, a cross a poor one, a full square one that you placed, and an empty square one that you took away.</source>
        <translation>Die Pulskurve, gefiltert und passend skaliert. Ein Punkt ist ein verwertbarer Schlag, ein Kreuz ein schlechter, ein volles Quadrat ein von Ihnen gesetzter und ein leeres ein von Ihnen entfernter.</translation>
    </message>
    <message>
        <source>For each beat, the share of its candidates with a finding. They are other people, so it never says that this person has a condition.</source>
        <translation>Für jeden Schlag der Anteil seiner Kandidaten mit einem Befund. Sie sind andere Personen; es heißt also nie, dass diese Person eine Erkrankung hat.</translation>
    </message>
    <message>
        <source>The ECG recorded in this file, filtered to 0.5-40 Hz and scaled to fit. The model never sees it. It is drawn later by the lag, so that each heartbeat lies under its pulse; S shows it at its recorded time.</source>
        <translation>Das in dieser Datei aufgezeichnete EKG, auf 0,5–40 Hz gefiltert und passend skaliert. Das Modell sieht es nie. Es wird um den Versatz später gezeichnet, sodass jeder Herzschlag unter seinem Puls liegt; S zeigt es zur aufgezeichneten Zeit.</translation>
    </message>
    <message>
        <source>Left blank: after most of the candidates came a heartbeat that gave no pulse.</source>
        <translation>Leer gelassen: Auf die meisten Kandidaten folgte ein Herzschlag ohne Puls.</translation>
    </message>
</context>
<context>
    <name>p2evq::TrainDialog</name>
    <message>
        <source>Train a model</source>
        <translation>Modell trainieren</translation>
    </message>
    <message>
        <source>&amp;Train</source>
        <translation>&amp;Trainieren</translation>
    </message>
    <message>
        <source>&amp;Data</source>
        <translation>&amp;Daten</translation>
    </message>
    <message>
        <source>&amp;Recordings</source>
        <translation>A&amp;ufzeichnungen</translation>
    </message>
    <message>
        <source>Each needs a PPG and an ECG that were recorded together. Folders are searched with their subfolders. Files that cannot be used are skipped and listed in the job&apos;s log.</source>
        <translation>Jede benötigt ein PPG und ein gleichzeitig aufgezeichnetes EKG. Ordner werden samt Unterordnern durchsucht. Nicht verwertbare Dateien werden übersprungen und im Auftragsprotokoll aufgeführt.</translation>
    </message>
    <message>
        <source>Save model as</source>
        <translation>Modell speichern unter</translation>
    </message>
    <message>
        <source>Models (*.h5)</source>
        <translation>Modelle (*.h5)</translation>
    </message>
    <message>
        <source>Save &amp;model as</source>
        <translation>&amp;Modell speichern unter</translation>
    </message>
    <message>
        <source>The model will hold real ECG beats of these subjects. Protect it as you do the recordings.</source>
        <translation>Das Modell wird reale EKG-Schläge dieser Personen enthalten. Schützen Sie es ebenso wie die Aufzeichnungen.</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Paper (wie publiziert)</translation>
    </message>
    <message>
        <source>Re&amp;cipe</source>
        <translation>&amp;Verfahren</translation>
    </message>
    <message>
        <source>&amp;Settings</source>
        <translation>&amp;Einstellungen</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>&amp;Codes</source>
        <translation>&amp;Codes</translation>
    </message>
    <message>
        <source>E&amp;pochs</source>
        <translation>Epoc&amp;hen</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Keeps some people out of the model, so that you can measure it on strangers.</source>
        <translation>Hält einige Personen aus dem Modell heraus, damit Sie es an Personen prüfen können, die es nicht kennt.</translation>
    </message>
    <message>
        <source>&amp;Random seed</source>
        <translation>&amp;Startwert (Zufall)</translation>
    </message>
    <message>
        <source>The same data and seed give the same model on this computer.</source>
        <translation>Dieselben Daten und derselbe Startwert ergeben auf diesem Computer dasselbe Modell.</translation>
    </message>
    <message>
        <source>Si&amp;mulated subjects</source>
        <translation>S&amp;imulierte Personen</translation>
    </message>
    <message>
        <source>Adds made-up recordings, for trying things out. The model is then marked as simulated.</source>
        <translation>Fügt künstliche Aufzeichnungen zum Ausprobieren hinzu. Das Modell wird dann als simuliert gekennzeichnet.</translation>
    </message>
    <message>
        <source>PPG weights</source>
        <translation>PPG-Gewichte</translation>
    </message>
    <message>
        <source>ECG weights</source>
        <translation>EKG-Gewichte</translation>
    </message>
    <message>
        <source>None needed</source>
        <translation>Nicht nötig</translation>
    </message>
    <message>
        <source>Found automatically</source>
        <translation>Automatisch ermittelt</translation>
    </message>
    <message>
        <source>Not downloaded</source>
        <translation>Nicht heruntergeladen</translation>
    </message>
    <message>
        <source>&amp;PPG encoder</source>
        <translation>&amp;PPG-Encoder</translation>
    </message>
    <message>
        <source>E&amp;CG encoder</source>
        <translation>EK&amp;G-Encoder</translation>
    </message>
    <message>
        <source>Describes each pulse before it gets its token. The paper uses PaPaGei-S.</source>
        <translation>Beschreibt jede Pulswelle, bevor sie ihr Token erhält. Die Publikation verwendet PaPaGei-S.</translation>
    </message>
    <message>
        <source>Describes the pseudo-ECG for experiments. The paper uses ECGFounder.</source>
        <translation>Beschreibt das Pseudo-EKG für Experimente. Die Publikation verwendet ECGFounder.</translation>
    </message>
    <message>
        <source>&amp;Encoders</source>
        <translation>E&amp;ncoder</translation>
    </message>
    <message>
        <source>Subjects and c&amp;hannels</source>
        <translation>Personen und &amp;Kanäle</translation>
    </message>
    <message>
        <source>The file&apos;s own subject id, or else its name</source>
        <translation>Personenkennung aus der Datei, sonst der Dateiname</translation>
    </message>
    <message>
        <source>Subject &amp;pattern</source>
        <translation>&amp;Personenmuster</translation>
    </message>
    <message>
        <source>For people with several files: a regular expression whose first group finds the subject in the path, such as patient(\d+).</source>
        <translation>Für Personen mit mehreren Dateien: ein regulärer Ausdruck, dessen erste Gruppe die Person im Pfad findet, etwa patient(\d+).</translation>
    </message>
    <message>
        <source>Subject table</source>
        <translation>Personentabelle</translation>
    </message>
    <message>
        <source>Subject ta&amp;ble</source>
        <translation>Personenta&amp;belle</translation>
    </message>
    <message>
        <source>Or a table with the columns record and subject.</source>
        <translation>Oder eine Tabelle mit den Spalten record und subject.</translation>
    </message>
    <message>
        <source>Upright</source>
        <translation>Aufrecht</translation>
    </message>
    <message>
        <source>Upside down</source>
        <translation>Kopfstehend</translation>
    </message>
    <message>
        <source>PPG channel</source>
        <translation>PPG-Kanal</translation>
    </message>
    <message>
        <source>PPG polarity</source>
        <translation>PPG-Polarität</translation>
    </message>
    <message>
        <source>ECG channel</source>
        <translation>EKG-Kanal</translation>
    </message>
    <message>
        <source>ECG polarity</source>
        <translation>EKG-Polarität</translation>
    </message>
    <message>
        <source>As each file states</source>
        <translation>Wie in der Datei angegeben</translation>
    </message>
    <message>
        <source>Sampling &amp;rate</source>
        <translation>Abtast&amp;rate</translation>
    </message>
    <message>
        <source>Channels, polarities and the rate apply to every file.</source>
        <translation>Kanäle, Polaritäten und Abtastrate gelten für alle Dateien.</translation>
    </message>
    <message>
        <source>Add a folder or files of recordings to train on.</source>
        <translation>Fügen Sie einen Ordner oder Dateien mit Aufzeichnungen für das Training hinzu.</translation>
    </message>
    <message>
        <source>Choose where to save the model.</source>
        <translation>Wählen Sie, wo das Modell gespeichert werden soll.</translation>
    </message>
    <message>
        <source>%1 needs its weights. Choose their file under Encoders, or get them with Tools &gt; Downloads.</source>
        <translation>%1 benötigt Gewichte. Wählen Sie deren Datei unter „Encoder“ aus oder laden Sie sie über Extras &gt; Downloads herunter.</translation>
    </message>
    <message>
        <source>%1 exists. It is replaced only if training succeeds.</source>
        <translation>%1 existiert bereits. Die Datei wird nur ersetzt, wenn das Training gelingt.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Training of this model was interrupted. With the same data and settings it can go on from where it was.</source>
        <translation>Das Training dieses Modells wurde unterbrochen. Mit denselben Daten und Einstellungen lässt es sich an derselben Stelle fortsetzen.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Neu beginnen</translation>
    </message>
    <message>
        <source>Held-&amp;out subjects</source>
        <translation>&amp;Zurückgehaltene Personen</translation>
    </message>
    <message>
        <source>Rhythm (recommended)</source>
        <translation>Rhythmus (empfohlen)</translation>
    </message>
    <message>
        <source>Matched</source>
        <translation>Matched</translation>
    </message>
    <message>
        <source>Rhythm looks a pulse up by the rhythm around it, so its candidates show fibrillation and ectopic beats. Matched looks it up by its shape. Paper is the method as published; its pseudo-ECG is poorer on small cohorts.</source>
        <translation>„Rhythmus“ schlägt einen Puls nach dem Rhythmus um ihn herum nach, sodass die Kandidaten Flimmern und ektope Schläge zeigen. „Matched“ schlägt ihn nach seiner Form nach. „Paper“ ist die veröffentlichte Methode; ihr Pseudo-EKG ist bei kleinen Kohorten schlechter.</translation>
    </message>
    <message>
        <source>How many kinds of pulse the model tells apart. Automatic follows the number of subjects and heartbeats, up to 4096.</source>
        <translation>Wie viele Arten von Pulsen das Modell unterscheidet. „Automatisch“ richtet sich nach der Zahl der Personen und Herzschläge, bis 4096.</translation>
    </message>
    <message>
        <source>Passes over the data. Automatic is %1 for Rhythm, %2 for Matched and %3 for Paper.</source>
        <translation>Durchläufe durch die Daten. „Automatisch“ bedeutet %1 bei „Rhythmus“, %2 bei „Matched“ und %3 bei „Paper“.</translation>
    </message>
    <message>
        <source>The file that you exported</source>
        <translation>Die Datei, die Sie exportiert haben</translation>
    </message>
    <message>
        <source>Choose the TorchScript file under Encoders.</source>
        <translation>Wählen Sie die TorchScript-Datei unter Encoder.</translation>
    </message>
</context>
<context>
    <name>p2evq::VerdictBar</name>
    <message>
        <source>Verdict target</source>
        <translation>Gegenstand des Urteils</translation>
    </message>
    <message>
        <source>Verdicts and notes go to the candidate while its list has the focus, and otherwise to the code</source>
        <translation>Urteile und Notizen gelten dem Kandidaten, solange dessen Liste den Fokus hat, und sonst dem Code</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Mark as good</source>
        <translation>Als gut markieren</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>Fraglich</translation>
    </message>
    <message>
        <source>Mark as doubtful</source>
        <translation>Als fraglich markieren</translation>
    </message>
    <message>
        <source>Exclude</source>
        <translation>Ausschließen</translation>
    </message>
    <message>
        <source>Exclude from retrieval</source>
        <translation>Vom Abruf ausschließen</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Aufheben</translation>
    </message>
    <message>
        <source>Clear the verdict</source>
        <translation>Urteil aufheben</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Edit the note…</source>
        <translation>Notiz bearbeiten…</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>p2evq::WorklistView</name>
    <message>
        <source>Name, subject or note</source>
        <translation>Name, Person oder Notiz</translation>
    </message>
    <message>
        <source>Filter the recordings</source>
        <translation>Aufzeichnungen filtern</translation>
    </message>
    <message>
        <source>All recordings</source>
        <translation>Alle Aufzeichnungen</translation>
    </message>
    <message>
        <source>Not reviewed</source>
        <translation>Nicht gesichtet</translation>
    </message>
    <message>
        <source>✓ Seen</source>
        <translation>✓ Gesehen</translation>
    </message>
    <message>
        <source>⚑ Flagged</source>
        <translation>⚑ Markiert</translation>
    </message>
    <message>
        <source>With a note</source>
        <translation>Mit Notiz</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>Nicht lesbar</translation>
    </message>
    <message>
        <source>By the marked column</source>
        <translation>Nach der markierten Spalte</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>&amp;Zeigen</translation>
    </message>
    <message>
        <source>Or&amp;der</source>
        <translation>&amp;Reihenfolge</translation>
    </message>
    <message>
        <source>Recordings of the study</source>
        <translation>Aufzeichnungen der Studie</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>Nach Name</translation>
    </message>
    <message>
        <source>%1 candidates first</source>
        <translation>Kandidaten „%1“ zuerst</translation>
    </message>
    <message>
        <source>Farthest from the model first</source>
        <translation>Modellfernste zuerst</translation>
    </message>
    <message>
        <source>Worst match with the true ECG first</source>
        <translation>Geringstes r mit dem echten EKG zuerst</translation>
    </message>
    <message>
        <source>Least usable first</source>
        <translation>Am wenigsten verwertbare zuerst</translation>
    </message>
    <message>
        <source>Flagged first</source>
        <translation>Markierte zuerst</translation>
    </message>
    <message>
        <source>Open a model to fill in the table.</source>
        <translation>Öffnen Sie ein Modell, um die Tabelle zu füllen.</translation>
    </message>
    <message>
        <source>%1 of %2 shown</source>
        <translation>%1 von %2 gezeigt</translation>
    </message>
    <message>
        <source>%1 to analyse</source>
        <translation>%1 zu analysieren</translation>
    </message>
    <message>
        <source>%1 unreadable</source>
        <translation>%1 nicht lesbar</translation>
    </message>
    <message>
        <source>%1 seen</source>
        <translation>%1 gesehen</translation>
    </message>
    <message>
        <source>%1 flagged</source>
        <translation>%1 markiert</translation>
    </message>
</context>
<context>
    <name>p2evq::Workspace</name>
    <message>
        <source>Building the simulated demo model</source>
        <translation>Simuliertes Demo-Modell wird erstellt</translation>
    </message>
    <message>
        <source>Open the simulated &amp;demo</source>
        <translation>Simulierte &amp;Demo öffnen</translation>
    </message>
    <message>
        <source>Open the simulated demo</source>
        <translation>Simulierte Demo öffnen</translation>
    </message>
    <message>
        <source>Look around with no data of your own.</source>
        <translation>Sehen Sie sich ohne eigene Daten um.</translation>
    </message>
    <message>
        <source>&amp;Train a model…</source>
        <translation>Modell &amp;trainieren…</translation>
    </message>
    <message>
        <source>Train a model…</source>
        <translation>Modell trainieren…</translation>
    </message>
    <message>
        <source>From your own recordings of PPG with ECG.</source>
        <translation>Mit Ihren eigenen Aufzeichnungen von PPG und EKG.</translation>
    </message>
    <message>
        <source>%1 is trained. Codes: %2. Heartbeats: %3. Subjects: %4. Files skipped: %5.</source>
        <translation>%1 ist trainiert. Codes: %2. Herzschläge: %3. Personen: %4. Übersprungene Dateien: %5.</translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>Training %1</source>
        <translation>%1 wird trainiert</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>%1 wird geöffnet</translation>
    </message>
    <message>
        <source>The model %1 is open.</source>
        <translation>Das Modell %1 ist geöffnet.</translation>
    </message>
    <message>
        <source>Open recording</source>
        <translation>Aufzeichnung öffnen</translation>
    </message>
    <message>
        <source>Recordings (%1);;All files (*)</source>
        <translation>Aufzeichnungen (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open model</source>
        <translation>Modell öffnen</translation>
    </message>
    <message>
        <source>Models (*.h5);;All files (*)</source>
        <translation>Modelle (*.h5);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>%1 wird gespeichert</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 wurde gespeichert</translation>
    </message>
</context>
</TS>
