<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>CaseReportWriter</name>
    <message>
        <source>PPG case report: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>subject %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Please note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 · recipe: %2 · codes: %3 · subjects: %4 · PPG encoder: %5 · ECG encoder: %6</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model identity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C = %1 · excluded codes: %2 · excluded candidates: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retrieval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (per beat, at a lag of %2 ms)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beats were added, moved or deleted by hand. A square marks a beat that was placed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. The paper speed holds when printed at 100% on A4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Created</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listed: %1 of %2. All are drawn.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CaseText</name>
    <message>
        <source>showing a preview of this part while the rest is analysed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no pulses were found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>beats: %1 (%2% usable)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>median %1/min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model was trained on this subject, so the pseudo-ECG may look better than it would for anyone else.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>r with the true ECG: retrieved %1, mean beat %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated data. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beat %1 · %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 · token %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Placed by hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quality %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>True ECG: r %1, mean beat %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too poor to use: these candidates are not in the pseudo-ECG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Far from its code: the model knows few pulses like this one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its token is rare in this recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This token is empty or excluded, so all candidates are borrowed.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CodeText</name>
    <message>
        <source>good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>doubtful</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>excluded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patches: %1 · subjects: %2 · %3% from %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated data. %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CodebookFeature</name>
    <message>
        <source>Codebook</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save c&amp;urated model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remo&amp;ve subject…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export model for s&amp;haring…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;audit table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From a code to its candidates; from a candidate to its recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Esc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back to the table of codes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrows, +, -, 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the map: move between codes, zoom, show all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model names no file for %1: it is simulated, or its path was dropped for sharing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This candidate came from %1, which is not there now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export audit table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is saved.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ExperimentsFeature</name>
    <message>
        <source>Experiments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply a saved probe…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hide probe scores</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the history</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Experiments need a model. Open or train one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finished: %1. See the Experiments tab.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF report (*.pdf);;LaTeX tables (*.tex);;CSV table (*.csv);;JSON (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save predictions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probe (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete the selected runs, with their probes? This cannot be undone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply a saved probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To score a recording, open it and the model %1 first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Applying the probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, fused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, PPG only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The probability of %1, as fitted on another data set, where the test AUROC was %2. The whole recording scores %3.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ImportFeature</name>
    <message>
        <source>&amp;Import settings…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previewing</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>MapColors</name>
    <message>
        <source>The colours of the recording&apos;s token lane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has a note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No code has a value in this column.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PatchPainter</name>
    <message>
        <source>%1 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its code, decoded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 borrowed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no. %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RecordingFeature</name>
    <message>
        <source>No recording is open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a PPG file, or drop one on this window, to see its pulses, tokens and pseudo-ECG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open recording…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wheel, drag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scroll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure with the calipers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag the selected peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Case re&amp;port as PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export pseudo-ECG or beats…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was not saved, because the analysis did not finish.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save case report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traces as EDF+ (*.edf);;Traces as WFDB (*.hea);;Beat table (*.csv);;Everything, with embeddings, as HDF5 (*.h5)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ReportPages</name>
    <message>
        <source>Page %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>There is not enough memory for this job.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The job stopped for an unknown reason.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>TracePainter</name>
    <message>
        <source>%1 mm/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>flipped %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PPG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Token</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 rare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pseudo-ECG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unitless</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>± 1 SD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>true ECG %1 ms later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>True ECG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ms · %2/min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>per min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Match</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>r per beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>retrieved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mean beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Score</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>research</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Research output, not for diagnosis: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>engine</name>
    <message>
        <source>The folder %1 cannot be made: %2. Choose another place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>53 intensive-care recordings of PPG and ECG, 8 minutes each (Pimentel et al. 2017, PhysioNet). They are checked against the checksums published with them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no download named %1. Choose from %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No checksum is known for %1, so it was not checked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a list of checksums. Try again later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not the expected file: its SHA-256 is %2 instead of %3. It may be damaged or altered, its authors may have replaced it, or the expected checksum may be wrong. %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was kept although its checksum differs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server sent an empty %1. Try again later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be copied to %2. The disk may be full.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Run the command again to fetch it anew, or add --keep %2 to use it as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Downloading %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copying %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program is downloading into %1. Wait until it has finished.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was not delivered: the server answered with HTTP status %2. Try again later, or fetch the file in a browser and use that copy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no answer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the connection was closed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 gave a web page instead of the file. The network may want you to sign in first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is far larger than the published file, so the download was stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be saved: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The download of %1 stopped: %2. Check the connection and the proxy, and try again; it goes on from where it was.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The proxy must be &quot;none&quot; or an address such as http://host:8080 or socks5://host:1080.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mirror must be an address that starts with http:// or https://.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read as &quot;%1&quot; at %2 Hz, with your answers for an earlier file like this one. Import settings changes them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not an ordinary file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk that holds %1 has %2 MB free, and %3 MB are needed. Free some space or choose another folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is too large: %2 bytes, where the limit is %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a folder. Give a file name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be saved: the folder %2 does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is damaged or incomplete: %2 cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not an HDF5 file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a damaged or truncated HDF5 file. Copy or create it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 is too large to read at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be saved. Check that the disk is not full.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be read to its end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a shard. Write I/N with I from 0 to N-1, such as 0/8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a complete ZIP archive. It may be truncated or damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no entry %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the entry %2 unpacks to %3 bytes, where the limit is %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is damaged: the entry %2 cannot be unpacked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 comes from a run with other data or settings. Use the same ones, or train without resuming.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resuming at step %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no checkpoint to resume from, so training starts afresh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Training diverged at step %1. Check the recordings and the encoder&apos;s weights.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run can be resumed from %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stored kernels of the built-in encoder are damaged. Train the model again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the dataset %2 has the shape %3. It must be [n, 1, length] or [n, length], with a length of 1 to %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: row %2 of the dataset %3 holds NaN or infinity. Fill or remove such rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the input. Choose another name for the output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading the encoder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No CUDA device was found. Use --device cpu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This program was built with a LibTorch that has no CUDA. Use --device cpu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no %1 encoder called %2. Choose one of: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not have the checksum on record for the published %2 weights. It is used as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Built-in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a complete safetensors file. It may be truncated or damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not valid JSON. Download it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the setting %2 is missing or does not fit this encoder. Is this another model?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The inputs of this encoder need at least %1 samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the entry %2 is not a complete NumPy array of numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size and checksum are as third parties report them, and have not been verified.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None declared for the weights; the code is BSD-3-Clause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size and checksum were taken from a copy of the authors&apos; file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size is an estimate, the address has not been verified, and no checksum is known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a complete Python pickle. It may be truncated or damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds more objects, or nests them deeper, than a data file would.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>REGLE takes one beat of %1 samples, not %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is truncated, or is not REGLE&apos;s PPG model. Give plencs/variables/%2, which has %3 bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds the %2-lead ECGFounder. Give the single-lead file, 1_lead_ECGFounder.pth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds %2 weights, not %3. Choose that encoder, or give %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 lacks the tensor %2, so it does not hold the weights of this encoder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is damaged: the tensor %2 is incomplete, or does not hold finite floating-point numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the tensor %2 has the shape %3, which does not fit this encoder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is empty. Download it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a web page or a Git LFS pointer, not the weights. Download the file itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The inputs of this encoder may have at most %1 samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a checkpoint of PyTorch 1.6 or later. Give the file as the authors publish it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was saved on a big-endian computer, and cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LibTorch failed: %1. Try --device cpu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is different from the %2 weights that the model was trained with (SHA-256 %3). Give the original file with --find-weights, or train a new model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1 weights (%2) were not found. Get them with &quot;p2evq download %3&quot;, or give their location with --find-weights.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PPG only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wider PPG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PPG duplicated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fused, shuffled at test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fused with the mean beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fused, C = %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A training set holds one class only. Add subjects of the other class, or change the split.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The test rows hold one class only, so there is no AUROC. Change the split.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitting the probes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 gives embeddings that are not finite.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no window with enough PPG signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Embedding the recordings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recordings that could not be used: %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Embeddings are not being cached: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of the recordings could be used. The warnings say why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The labels hold one class only. A probe needs examples of both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subjects left out because they are in the model&apos;s memory: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 lists none of this task&apos;s subjects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intervals and p-values are unreliable with so few test subjects: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bootstrapping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the predictions are constant. Check that the recordings differ and hold a pulse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: every row gets the same class at a threshold of 0.5, so read AUROC rather than F1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the data set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sampling rate must be a number of at least 1 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the split file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the numbers of candidates as whole numbers, such as 0, 20, 50, with at least one above 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Research output, not for diagnosis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This probe was fitted with another model, %1. Use that model, or fit the probe again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Applying the probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording has no window with enough PPG signal to score.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This probe takes %1 features, but the model gives %2. Fit the probe again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: fitted on train, scored on val and test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a share of %1 of the subjects for testing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>leave one subject out, predictions pooled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 folds by subject, predictions pooled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 puts subject %2 in &quot;%3&quot;. Use train, val or test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 lists subject %2 both for training and for testing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too few subjects: %1 can be used, and this split needs at least %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must list usable subjects both for training and for testing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Indexing the memory for exact search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the recordings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timing both lookups</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has fewer than two codes in use, so nothing can be shuffled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing retrieved and true heartbeats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All of these subjects are in the model&apos;s memory. Choose recordings of other people.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No heartbeat was found in both PPG and ECG. Choose recordings that have both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Training subjects were measured: %1. Their own ECG is in the model&apos;s memory, so the figures are too good. Keep to held-out subjects (--held-out).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 with its 95% interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Task</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean ± SD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>p is from a two-sided paired bootstrap test, with no correction for making many comparisons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Features</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AUROC: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Δ is the difference in AUROC from PPG only, with its 95% interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fused minus each alternative, in AUROC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alternative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cosine similarity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pearson r</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L2 distance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retrieved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shuffled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean ± SD. Beats: %1. Subjects: %2. Patches are aligned at their R peaks, so timing is not measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retrieved minus each control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Win rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cohen&apos;s d</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>p, beats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>p, subjects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>p is from Wilcoxon&apos;s signed-rank test. One person&apos;s beats are not independent, so trust the p over subjects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retrieval efficiency: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Token lookup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exact kNN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparisons for one beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Index size, MB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search, ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search, reading and averaging, ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same once each token&apos;s mean is remembered, ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times are medians for one 10 s segment on one thread. Segments: %1. Beats: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Positive class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PPG polarity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rows: %1 of %2; positive: %3; subjects: %4 of %5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>subjects in the memory: %1; not in the split: %2; unlabelled: %3; files missing: %4; unusable: %5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal with a pseudo-ECG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bootstrap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 draws of rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 draws of subjects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>recordings: %1; R peaks: %2; training subjects: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>training subjects: %1; unusable files: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2 recipe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, with a simulated memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Encoders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PPG: %1; ECG: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retrieval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C = %1; excluded codes: %2; excluded patches: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finished</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 UTC, version %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, labels shuffled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>r %1 retrieved, %2 mean beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ms by token, %2 ms by kNN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AUROC %1 PPG only, %2 fused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fidelity from the PPG alone: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fidelity with PPG cut at the R peaks: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Controls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number of candidates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retrieval fidelity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retrieval efficiency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probe comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must end in .csv, .json or .tex. PDF is exported from the Experiments view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run could not be added to the history: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The history has no run %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be removed: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was made by a newer version of this program. Update the program to read it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is damaged, or is not a saved run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is damaged, or is not a saved probe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings not kept here: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs a header row with these columns: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds none of these: %2. Choose the data set&apos;s folder as it was downloaded, and check the task.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>prehypertension or hypertension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ICU admission after surgery</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an AHI grade above 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an AHI of 5 or more events an hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>total mood disturbance above the training median</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has the label &quot;%2&quot;. Use 0 and 1, or name the positive class (--positive).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the label %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a row without a file or a subject.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 lists %2 twice. Keep one row for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no task called %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folders S2 to S17, each with its questionnaire and its .pkl or wristband files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hypertension (PPG-BP)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder &quot;Data File&quot;, with the workbook and 0_subject.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valence (WESAD)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arousal (WESAD)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ICU admission (VitalDB)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>clinical_data.csv and the folder vital_files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sleep-disordered breathing (SDB)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AHI.csv and one subjectN.csv for each child.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mood disturbance (ECSMP)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>scale.xlsx and the folder E4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Custom labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table with the columns file, subject and label.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no labelled recording: %2 listed files are missing, and %3 have no label.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recordings left out because they have no label: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listed recordings that were not found: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a WESAD questionnaire: it needs ORDER, START and END, and a DIM row for each condition.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The conditions in %1 do not match its questionnaire.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds no Empatica BVP.csv at 64 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no WESAD subject folders, such as S2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no offset for %2. Add a row for this subject.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>low valence, rated 5 or less of 9</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>low arousal, rated 5 or less of 9</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no .pkl files. The wristband&apos;s BVP.csv runs on another clock than the questionnaires, so it needs a table of subject and offset_s (--offsets).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; was read as %2 separate segments.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rate of %1 Hz is stated in &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has more than %2 groups and data sets. Save only the signals you need.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a model or a result of this program, not a recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is truncated or damaged, or needs an HDF5 filter that is not installed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds MATLAB objects, such as tables, which only MATLAB reads. Save plain arrays or CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is truncated or damaged, or is not a MAT file. Save or copy it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is truncated or damaged: its size does not fit its NumPy header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not hold a vector or a matrix of plain numbers. Save the samples as one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PulseDB holds separate segments of 10 s at 125 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a PulseDB info file, which holds no signals. Open a subject file or a subset file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is truncated or damaged: it cannot be read to its end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 unpacks to far more than a recording does. If it is one, unpack it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 gives no sampling rate. %2 Give the rate with --rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no time column and states no sampling rate. Give it with --rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PPG is the channel &quot;%1&quot;. The file&apos;s other PPG channels: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the channel &quot;%2&quot; cannot be both the PPG and the ECG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no channel &quot;%2&quot;. Its channels: %3. Name one with %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no channel that is named or shaped like a PPG. Its channels: %2. If one is the PPG, name it with --channel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has several channels that look like a PPG: %2. Name one with --channel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The channel &quot;%1&quot; was taken as the PPG by its shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The channel &quot;%1&quot; was taken as the ECG by its shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not fit into this computer&apos;s memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 segments were left out. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no ECG. If one of its channels is an ECG, name it with --ecg-channel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is truncated: it holds %2 of the %3 data records that its header states. Copy it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not valid EDF: it has gaps but no times for them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is truncated: it ends inside its EDF header. Copy it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not valid EDF: its header is written as lines of text, and not as fields of fixed width. Export it again with an EDF writer, or as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not valid EDF: the header field &quot;%2&quot; holds &quot;%3&quot;. Export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The times in &quot;%1&quot; do not advance finely enough to give one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; states no unit, and its steps do not show one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The times in &quot;%1&quot; span too long a time, so some of them must be wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rate of %1 Hz comes from the times in &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rate of %1 Hz comes from &quot;%2&quot;, read as times in %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 The stated rate of %2 Hz does not fit these times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the channel &quot;%2&quot; has %3 samples a second, and a PPG needs %4 to %5. Choose another with --channel, or correct the rate with --rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rate was set to %1 Hz, although the file gives %2 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds no signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no segment %2. Give --segment from 0 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no samples in the channel &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PPG was flipped, as you asked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PPG is stored upside down, as raw light readings are, and was flipped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ECG &quot;%1&quot; was left out, because its rate is unknown or out of range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ECG was flipped, as you asked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The QRS complexes of the ECG &quot;%1&quot; point down, so it was flipped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is too long or damaged: a channel would have %2 samples, and the limit is %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds more than %2 values. Split it, or save only the channels you need.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has more than %2 channels. Save only the channels you need.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is nested more than %2 levels deep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is packed, and only text is read that way. Unpack it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is an old or password-protected Excel file. Save it as .xlsx or CSV, without a password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 looks like a WFDB signal file. Put its .hea file in the same folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rate of %1 Hz comes from %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rate of %1 Hz was taken from the file&apos;s name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subject pattern &quot;%1&quot; is not a valid regular expression.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 gives two subjects for the record &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs a column &quot;record&quot; (or &quot;file&quot;) and a column &quot;subject&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not in the subject table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not match the subject pattern.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is too large for a table of labels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cells that are not numbers, and count as missing: %1. The first is &quot;%2&quot; in line %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lines of text that were skipped: %1. The first is &quot;%2&quot; in line %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empty lines that were skipped and not taken for missing samples: %1. The first is line %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rate of %1 Hz is stated in the file&apos;s header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rate of %1 Hz comes from the times of the packets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds no column of numbers. It starts with &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds no rows of samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Numbers such as &quot;%1&quot; were read as %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has %2 column names but %3 cells in a row, so its commas may be both separators and decimal marks. Save it with semicolons or with decimal points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 mixes several sensors in its rows, as column %2 shows. Save each sensor as a column or a file of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each of the %1 rows was read as a segment of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lines such as &quot;%1&quot; were read as one number with a decimal comma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lines such as &quot;%1&quot; were read as two columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The samples come from the sheet &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is neither text nor in a format that this program reads. Export it as CSV or EDF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a line of more than %2 bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaps in the times: %1, with %2 s in all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The newest row comes first, so the rows were put in time order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Places where the clock jumps back: %1. Each became a gap of 1 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rate varies, so the samples were interpolated to an even rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a Vital Recorder file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header states no rate, which in WFDB means 250 frames a second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs the segment %2. Put its files in the same folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is damaged: the segment %2 does not fit the record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a valid WFDB header: the line &quot;%2&quot; cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is truncated: it announces %2 lines of signals or segments and has %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is truncated: it holds %2 of the %3 frames that its header states. Copy it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is damaged: its FLAC data cannot be decoded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs the signal file %2. Put it in the same folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 names the signal format %2, which WFDB does not define.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is damaged: the entry %2 is not valid XML.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a ZIP archive and no Excel workbook. Unpack it and open a file from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no sheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no sheet &quot;%2&quot;. Its sheets: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is damaged: a cell&apos;s text is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: a sheet holds more than %2 bytes. Save it as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pseudo-ECG is a population prior, not this person&apos;s ECG. It is not for diagnosis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assigning tokens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retrieving candidates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is damaged or is not a case file. Open the recording itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was saved by a newer version of this program. Update to open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording has changed since this case was saved. Check that its notes and beat edits still fit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This case was saved with another model (%1), so its tokens and pseudo-ECG differ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name %1 does not say which format to save. End it in .h5, .csv, .edf or .hea.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is part of the recording itself and would be lost. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the model itself and would be lost. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be saved. Check that the disk has room.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs the signal file %2, which exists already. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Embedding the PPG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Embedding the pseudo-ECG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>thin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dominated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>incoherent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>near-duplicate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The entry is empty, so all candidates are borrowed from other codes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The entry has fewer than %1 patches, too few for a reliable mean.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One subject gave at least %1% of the patches. The code may show that person rather than a population, which is also a privacy risk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ECG patches disagree: their mean pairwise r is below %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another code lies within %1% of the median distance between nearest codes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measuring the codes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of candidates must be at least 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every patch of the model is excluded, so there is nothing to retrieve. Undo some exclusions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The audit file %1 is damaged: %2. Repair it in a text editor, or move it away to go on without it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the verdict &quot;%1&quot; is not good, doubtful or exclude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole number from 0 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; %2 is listed twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its format or version is wrong</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The audit file %1 was written by a newer version of this program. Update the program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The audit file %1 belongs to a different model, so it is not applied. Move it away to start a new audit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be renamed: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retrieval leaves out what %1 excludes (codes: %2, patches: %3).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the open model or its audit file, which would be lost. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The audit of the model that was replaced is now %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The verdicts and notes were not copied to the new model. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is saved (patches kept: %2, removed: %3, codes emptied: %4).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The codebook was still trained on the removed patches. To undo that too, train again without them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The copy still holds real ECG and PPG patches, grouped by person, so it is not anonymous. Check that the data&apos;s licence and consent allow sharing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no subject &quot;%2&quot;. Its ids look like this: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choosing the patches to keep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No patch of %1 would be left. Remove or exclude less.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patches cannot be stored in %1. Check that the disk is not full.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stored patches cannot be read back. Check the disk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is damaged: its head does not fit its PPG encoder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a P2E-VQ model, or its header is damaged. Models come from training.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 comes from a newer release: its format version is %2, and this one reads up to %3. Update P2E-VQ Explorer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no recipe named %1. Choose matched or paper.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is damaged: its memory does not fit the rest of the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The built-in encoder takes no weights. Name the encoder that %1 is for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A model cannot use the encoder %1 for this signal. Choose one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to train on. Give recordings that have both PPG and ECG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CUDA is not available: this LibTorch was built without it, or there is no GPU. Use the CPU.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 parts were prepared already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no heartbeat that is clean in both PPG and ECG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No recording files were found in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of the recordings can be trained on. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data holds one subject, so none can be held out. Set the holdout to 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data holds only %1 paired heartbeats, and a model needs at least %2. Add recordings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 codes cannot be learned from %2 patches. Ask for fewer codes, or add recordings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 codes for %2 patches is more than one code per %3; many entries will be thin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Using %1 codes, not %2: at most one code per %3 patches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of codes must be from 1 to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of epochs must be at least 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of held-out subjects must be at least 0 and below 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a file for the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is one of the recordings. Choose another file for the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading the encoders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extracting patches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 patches from %2 subjects; %3 subjects held out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learning the codebook</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only %1 of %2 codes are in use. Idle codes take some hundred steps to be re-seeded, so train for more epochs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filing the ECG patches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>missing samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>flat signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>clipped signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>artefact or unusual beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no clear pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>too short to judge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the recordings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tokens from the PPG alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tokens from PPG cut at the R peaks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ROC curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>False positive rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>True positive rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Precision and recall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Precision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference from PPG only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AUROC, with 95% interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C, where 0 is PPG only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pearson r with the true ECG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beats</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::AboutDialog</name>
    <message>
        <source>About P2E-VQ Explorer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For research. It is not a medical device, and its authors are not those of the P2E-VQ paper.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is free software under the GNU General Public License, version 3 or later. It comes with no warranty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For bug reports there is a log, which holds no patient data: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;itations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Licences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The program uses these libraries:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weights and recordings have their own licences, shown under Tools &gt; Downloads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The quantiser</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The built-in encoder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About P2E-VQ Explorer</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::ActivityIndicator</name>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::AuditSession</name>
    <message>
        <source>note on a candidate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>verdict on a candidate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>note on token %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>verdict on token %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was changed, because the audit is saved beside the model. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was changed. Repair the audit file or set it aside first.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::BeatInspector</name>
    <message>
        <source>Pulse and code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One second of PPG around this beat, and the pulse shape that its token stands for. The less alike they are, the less the candidates mean.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C = </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number of candidates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many ECG beats are averaged for each pulse. Fewer keep more of single people&apos;s shapes; more give a smoother trace.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No beat selected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a beat, or press the left or right arrow key, to see what was retrieved for it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::BeatModel</name>
    <message>
        <source>Beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the pulse&apos;s peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Milliseconds since the previous pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulses per minute, from this one interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quality</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From 0 (noise) to 1 (clean). A beat below 0.5 gets no pseudo-ECG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Token</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pulse shape that the model recognised</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How unlike its token&apos;s code the pulse is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>r</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlation of this pseudo-ECG beat with the true ECG, at the chosen lag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>r, mean beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same for the model&apos;s one mean beat, which needs no retrieval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Poor signal, a token that is rare in this recording, far from its code, or edited by you</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>poor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>edited</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::CandidateModel</name>
    <message>
        <source>own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>token %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Borrowed from the similar token %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subject</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>r</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When this heartbeat occurred in its own recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How like the mean this candidate is: 1 is the same shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The token&apos;s own, or borrowed from a similar token to get enough different people</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::CandidatesView</name>
    <message>
        <source>Candidates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Real ECG beats of the people in the model&apos;s memory, lined up at their R peaks. Their mean is what the pseudo-ECG shows. Click one to pick it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Candidate list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw all candidates over each other, under their mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw each candidate in a cell of its own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Candidates: %1 · people: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated data. %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::CaseKeeper</name>
    <message>
        <source>Open c&amp;ase…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Case (*.p2case)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sa&amp;ve case as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This case was saved with the model %1, which is not open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording of this case is no longer at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find it…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save your notes and beat edits on %1 as a case?</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::CaseSession</name>
    <message>
        <source>There is no more of that kind after this place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no more of that kind before this place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no more poor signal after this place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no more poor signal before this place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no signal there to put a beat on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is a beat there already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write note</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::CaseTables</name>
    <message>
        <source>Beats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter edits a note and Delete removes it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit note…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete note</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::CodeDetail</name>
    <message>
        <source>Patches shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ECG patches that retrieval averages for this code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole entry (E)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every patch stored under this code, excluded ones too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare (C)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This code beside a similar or pinned one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The entry is shown %1 patches at a time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole entry or candidates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next page of the entry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous page of the entry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overlay or grid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare two codes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare with the next similar code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare with the previous similar code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin this code to compare others with it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Jump to the code&apos;s next beat in the recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Jump to the code&apos;s previous beat in the recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open its recording at this beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Token %1, pinned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Token %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select another code to see it beside this one. P unpins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance %1 · decoded pulses r = %2 · mean ECGs of the entries r = %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a code in the table or on the map.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Candidate %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excluded, so all candidates are borrowed.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::CodeFilter</name>
    <message>
        <source>All codes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flag: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No verdict yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With a note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With marked patches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no column &quot;%1&quot;. Use one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::CodeMap</name>
    <message>
        <source>Map of the codes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Similar codes lie close together. Arrow keys move between codes, plus and minus zoom, and 0 shows all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Token %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::CodeTable</name>
    <message>
        <source>Filter, such as: subjects &lt; 3 coherence &gt; 0.8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a token, a word of a flag, note or subject, or comparisons of token, patches, subjects, share, coherence, kept, rate, error and beats. A code must meet all of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show only the codes with a flag or verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column that orders the codes. A click on its header does the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reverse the order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sort by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Codes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::CodeTableModel</name>
    <message>
        <source>Token</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The code&apos;s number. Similar codes have similar colours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PPG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pulse that the code decodes to. Sorting brings similar codes together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ECG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean of all ECG patches in the code&apos;s entry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many heartbeats are stored under this code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many different people those heartbeats come from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top share</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of the patches that the largest contributor gave: 1 is a single person</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How alike the ECG patches are: the mean correlation over all pairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R kept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much of the QRS height is left after averaging: 1 is all of it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The median pulse rate of the stored heartbeats, per minute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The RMS difference between the member pulses and the decoded one: 0 is a perfect fit, and a flat line gets 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many beats of the open recording have this code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic reasons to look at a code. They change nothing by themselves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your verdict: G for good, D for doubtful, X to exclude, U to clear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your note: N edits it</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::CodebookOverview</name>
    <message>
        <source>Codes, most used first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Epoch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Perplexity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Code use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Training</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Training curves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By epoch: the loss, the number of codes in effective use, and the share chosen at least once</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column of the table that colours the map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Similarity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Colour by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording&apos;s &amp;path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ring the codes that the open recording uses, and join those of consecutive beats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Perplexity is the number of equally used codes that would be as varied as this memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many patches each code holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Codes in use: %1 of %2 · perplexity: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patches: %1 · excluded singly: %2 · subjects: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flags: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verdicts: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Codes in the recording: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::CodebookPage</name>
    <message>
        <source>Open model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure the codes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measuring the codes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1% of the memory is read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The codes are not measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table needs one pass over the model&apos;s memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Read again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read the audit file again, after repairing it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set &amp;aside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the file under another name, and start a new audit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The old audit is now %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No model is open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open or train a model to look through its codes and the ECG beats behind them.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::CodebookView</name>
    <message>
        <source>Filter the codes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map, summary or training curves</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::ComparisonPlot</name>
    <message>
        <source>Comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The selected code beside a similar or pinned one</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::CurationDialog</name>
    <message>
        <source>For s&amp;haring: drop subject ids, record names and all paths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>O&amp;pen the new model when it is saved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Models (*.h5)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save curated model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove subject</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export model for sharing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new model leaves out what the audit excludes (codes: %1, patches: %2). %3 is not changed, and keeps everything.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find a subject</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subjects to remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Space ticks a subject. Their patches, id, record names and paths are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (held out)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick at least one subject.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the new model a file name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::DemoFeature</name>
    <message>
        <source>Open the simulated &amp;demo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the simulated demo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look around with no data of your own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Building the simulated demo model</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::Document</name>
    <message>
        <source>Finding pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retrieving the pseudo-ECG</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::DocumentText</name>
    <message>
        <source>No model is open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 codes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>built-in encoders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
ECG beats in the memory: %2
Subjects: %3
Held-out subjects: %4
Identity: %5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This recording and this model are simulated. No real person is shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This recording is simulated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This model is simulated: its candidates and pseudo-ECG do not come from real people. For real recordings, open or train a model of real data.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::DownloadsDialog</name>
    <message>
        <source>Downloads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Download</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Use a file I already have…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The program works without these files, and uses the network only when you press Download. The proxy and mirror are set in Preferences.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Present</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not downloaded</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::DownloadsFeature</name>
    <message>
        <source>&amp;Downloads…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Build a model from open data…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Build a model from open data…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Downloads the BIDMC intensive-care recordings and trains on them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>about %1 MB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source: %1
Size: %2
Licence: %3
Saved in: %4
%5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Encoder weights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose your copy of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is ready.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Getting %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep it anyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Download %1 and train a model on it?

%2

The model is saved as %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Download and train</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The weights of %1 were not found. Start the job again once they are here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This model needs the weights of %1 that it was trained with, and they were not found. Other weights will not do.

Last seen at: %2
SHA-256: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The weights of %1 are missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Downloads…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::ExperimentDialog</name>
    <message>
        <source>Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C: how many ECG patches are averaged for each beat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same seed makes the same random choices.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::ExperimentsView</name>
    <message>
        <source>Controls…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Candidates…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fidelity…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Efficiency…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probe…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Does a gain come from the retrieved ECG, or only from more features or the rhythm?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many candidates should be averaged for each beat?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How close are retrieved heartbeats to the true ECG?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What does token lookup save over searching the whole memory?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Does the pseudo-ECG help to predict a label, beyond the PPG alone and other encoders?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No experiments yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probe a labelled data set, or measure fidelity on recordings that have an ECG. Runs from this window and from the command line are kept here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Score the open recording with this run&apos;s probe, or save the probe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save predictions…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save each scored row&apos;s label and probabilities as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the selected runs as PDF, LaTeX, CSV or JSON.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the selected runs from the history.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>History</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select several runs with Ctrl or Shift to see their tasks in one table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a run in the history.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This run could not be added to the history. Export it to keep it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Score the recording with the fused probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Score the recording with the PPG-only probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the fused probe…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the PPG-only probe…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::FileWorkspace</name>
    <message>
        <source>Opening %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model %1 is open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recordings (%1);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Models (*.h5);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::ImportDialog</name>
    <message>
        <source>&amp;Use these answers for other files like this one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As stored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flipped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PPG channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pulse wave, often called Pleth or BVP.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sampling rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples per second, from the device&apos;s settings or manual. A wrong rate gives a wrong pulse rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PPG polarity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raw light readings are upside down and must be flipped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ECG channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A measured ECG to show beside the pseudo-ECG. Lead II fits best.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ECG polarity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The QRS complexes should point up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves the preview through the recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What was inferred</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remember</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files of the same format and with the same channels will open without a question.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;PPG channel:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sampling &amp;rate (Hz):</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PPG p&amp;olarity:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;ECG channel:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ECG po&amp;larity:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PPG and the ECG must be different channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not clear which channel is the PPG. Choose one, and check it in the preview.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file does not say how fast it was sampled. Enter the rate, and check that the pulse rate below is plausible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A PPG needs a rate from %L1 to %L2 Hz. Correct the rate or choose another channel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the file: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not in the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse rate here: %1 per minute. Length of the recording: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No steady pulse here. Check the channel and the rate, or move the preview.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::JobTableModel</name>
    <message>
        <source>Waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done (warnings: %1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>took %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Job</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress and time left are those of the step.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::JobsPanel</name>
    <message>
        <source>Epoch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel job</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear finished</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Job log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Training, experiments and downloads run here, one after another, while you work.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The training error. It should fall and level off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Perplexity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many codes are in effective use. Near the number of codes is best.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Code use, %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of codes that were chosen at least once in the epoch.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::KeysDialog</name>
    <message>
        <source>Keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effect</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::MainWindow</name>
    <message>
        <source>Views</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open recording…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A PPG file from a monitor, a wearable or a data set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A codebook with its memory of ECG beats.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open recording…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Full screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Menus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A job is still running. Quitting cancels it and any that are waiting. Training and downloads can be resumed later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quit</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::MemberPlot</name>
    <message>
        <source>Member pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PPG pulses that were given this code in training, up to 100 of them, under the pulse that the code decodes to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PPG, 1 s · members drawn: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>decoded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>candidate</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::NoteModel</name>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::OverviewStrip</name>
    <message>
        <source>Overview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole recording: its pulse rate above a bar that is thin where the PPG is usable and thick where it is poor. Click to go there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rate, quality</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::PairedDialog</name>
    <message>
        <source>Recordings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subject table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out subjects who are in the model&apos;s memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A folder of recordings that have both PPG and ECG, or the path of one file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their own ECG could be retrieved, which would flatter the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PPG channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its name in the files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ECG channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only if training used one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subjects must be named as they were in training, to be recognised.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subject pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Segments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many 10 s segments are timed.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::PathField</name>
    <message>
        <source>Browse…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::PathList</name>
    <message>
        <source>Files and folders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::Plot</name>
    <message>
        <source>Save plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG image (*.png);;PDF document (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save plot as PNG or PDF…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::PreferencesDialog</name>
    <message>
        <source>Preferences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the desktop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Takes effect at the next start. Saved files stay in English.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All cores</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Th&amp;reads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewer leave more of the computer to other programs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The usual folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cache &amp;folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holds what can be computed again, such as the embeddings of your recordings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cache &amp;size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beyond this, the embeddings unused for longest are deleted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Proxy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For downloads: http://host:port, socks5://host:port, or none. A password in the address is stored unencrypted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The publishers&apos; own sites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Mirror</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address of your institution&apos;s copy of the downloads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cache folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Preferences…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::PreviewPlot</name>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PPG as it will be read. Each pulse should rise fast and fall slowly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sample</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::ProbeDialog</name>
    <message>
        <source>Resample subjects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resample rows, as in the paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resampling rows overstates certainty when a subject has many rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shuffle the labels, as a check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With shuffled labels every AUROC should be near 0.5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Task</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the probe predicts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data set&apos;s folder, as it was downloaded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File names in the table start from the table&apos;s own folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clock offsets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not needed with the .pkl files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table of subject and offset_s that aligns BVP.csv with the questionnaires.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Positive label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needed unless the labels are 0 and 1, or yes and no.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PPG channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its name in the files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sampling rate, Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needed only for files that do not state it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detect in each file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upright in all files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upside down in all files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PPG polarity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State it if one device made all the files: detection can err on noisy ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folds by subject</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From a split file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One random split by subject</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave one subject out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No subject is ever on both sides. Subjects in the model&apos;s memory are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each subject is tested once, and the predictions are pooled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table of subject and split. The probe is fitted on train, and scored on val and test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test subjects, %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rest are for training.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The values of C to compare, where 0 is PPG only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None. Get PaPaGei, REGLE, Chronos or MOMENT from Downloads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other encoders</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::RecordingActions</name>
    <message>
        <source>&amp;Beats and notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording tools</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Key: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 mm/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The speed of ECG paper: a small square is 40 ms and a large one 200 ms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the whole recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back to the traces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scroll forward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scroll back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start of the recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End of the recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to time…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to a time or to a beat number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next poor beat or signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Poor ›</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The next place where the PPG is too poor to use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous poor beat or signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next rare beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rare ›</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The next beat whose token is among the least used in this recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous rare beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next beat far from its code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Far ›</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The next pulse that is unlike those the model was trained on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous beat far from its code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A time such as 2:41.3, seconds such as 161, or a beat such as #214:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not in this recording, which ends at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Calipers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calipers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure the time between two cursors. Drag them, or drag anywhere with Shift held.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the thick cursor right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the thick cursor left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move it right in large steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move it left in large steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch to the other cursor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the beat before the missing one, or put the thick caliper cursor on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note on the beat at %1:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note on the span %1:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note on the beat…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a note on the selected beat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note on the calipers&apos; or visible span…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a beat at the caliper, or after the selected one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the beat later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the beat earlier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete the beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>True &amp;ECG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overlay the true ECG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overlay true ECG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw the true ECG over the pseudo-ECG, and show how well each beat matches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longer lag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shorter lag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimate the lag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Auto</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the lag at which the two traces match best.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;andidates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next candidate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous candidate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch between overlay and grid</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::RecordingView</name>
    <message>
        <source>The mean correlation of each pseudo-ECG beat with the true ECG at the chosen lag, and the same for the model&apos;s one mean beat. Retrieval adds something only if the first is higher.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lag </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much later the true ECG is drawn in the overlay. It includes the monitor&apos;s own delay, so it is not a pulse transit time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a beat here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 · unsaved changes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::RelatedLists</name>
    <message>
        <source>Token</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a code to compare it; Enter goes to it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Between the two codes, in the codebook&apos;s own space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PPG r</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The correlation of their decoded pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ECG r</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The correlation of their entries&apos; mean ECGs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter shows this beat in the recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quality</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0 is noise, and 1 is a pulse like its neighbours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far this pulse lies from its code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Similar codes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the open recording uses this code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Related lists</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beats (%1)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::SegmentBar</name>
    <message>
        <source>Segments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous segment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next segment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Segment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The segment that is shown, counted from 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file holds %L1 separate segments, counted from 0.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::SessionLink</name>
    <message>
        <source>Finding pulses…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open or train a model to see tokens and a pseudo-ECG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retrieving the pseudo-ECG…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The analysis did not finish. Open the recording again to retry.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preparing the traces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysing the visible span</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing with the true ECG</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::StartPage</name>
    <message>
        <source>Each pulse of a PPG gets a token: the number of the most similar pulse shape, or code, in a model. The token retrieves candidates: real ECG beats of other people who had such a pulse. Their mean is the pseudo-ECG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Recent files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files that you open appear here.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::TableView</name>
    <message>
        <source>Save table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save table as CSV…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::TraceView</name>
    <message>
        <source>Traces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The left and right arrow keys step through the beats. The question mark lists all keys.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pulse wave, filtered and scaled to fit. A dot is a usable beat, a cross a poor one, and a square one that you placed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pulse shape that the model recognised. Similar shapes have similar colours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean ECG beat of other people with such a pulse; the band shows how much they differ. Beats are drawn at the pulses, later than the true R peaks. Do not read intervals or ST segments from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ECG recorded in this file, filtered to 0.5-40 Hz and scaled to fit. The model never sees it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How well each beat matches the overlaid true ECG: 1 is the same shape. Retrieval helps only where it beats the model&apos;s one mean beat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pulse rate of each beat, with the intervals from upstroke to upstroke.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Poor PPG from %1 to %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::TrainDialog</name>
    <message>
        <source>Train a model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Train</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Recordings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each needs a PPG and an ECG that were recorded together. Folders are searched with their subfolders. Files that cannot be used are skipped and listed in the job&apos;s log.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save model as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Models (*.h5)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;model as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model will hold real ECG beats of these subjects. Protect it as you do the recordings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matched (recommended)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;cipe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matched learns from pulses as they are later looked up, and draws candidates from many people. Paper is the method as published; its pseudo-ECG is poorer on small cohorts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Codes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many pulse shapes the model tells apart. Automatic is 4096, but at most one for every 50 heartbeats.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;pochs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passes over the data. Automatic is %1 for the matched recipe and %2 for the paper&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Held-out subjects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keeps some people out of the model, so that you can measure it on strangers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Random seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same data and seed give the same model on this computer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Si&amp;mulated subjects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adds made-up recordings, for trying things out. The model is then marked as simulated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PPG weights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ECG weights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None needed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found automatically</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not downloaded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;PPG encoder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;CG encoder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Describes each pulse before it gets its token. The paper uses PaPaGei-S.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Describes the pseudo-ECG for experiments. The paper uses ECGFounder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Encoders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Processor (CPU)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Graphics card (CUDA)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>De&amp;vice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the encoders run. Automatic takes a graphics card if it can.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subjects and c&amp;hannels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file&apos;s own subject id, or else its name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subject &amp;pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For people with several files: a regular expression whose first group finds the subject in the path, such as patient(\d+).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subject table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subject ta&amp;ble</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or a table with the columns record and subject.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upright</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upside down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PPG channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PPG polarity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ECG channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ECG polarity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As each file states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sampling &amp;rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channels, polarities and the rate apply to every file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a folder or files of recordings to train on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose where to save the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs its weights. Choose their file under Encoders, or get them with Tools &gt; Downloads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 exists. It is replaced only if training succeeds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Training of this model was interrupted. With the same data and settings it can go on from where it was.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start again</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::TrainingFeature</name>
    <message>
        <source>&amp;Train a model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Train a model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From your own recordings of PPG with ECG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is trained. Codes: %2. Heartbeats: %3. Subjects: %4. Files skipped: %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Training %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>p2evq::VerdictBar</name>
    <message>
        <source>Verdict target</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verdicts and notes go to the candidate while its list has the focus, and otherwise to the code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark as good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark as doubtful</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exclude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exclude from retrieval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear the verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit the note…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
