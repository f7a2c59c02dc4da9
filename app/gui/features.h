#pragma once

#include "app/gui/main_window.h"

namespace p2evq {

// Each plugs one part into the window. MainWindow::addFeatures calls them.

void keepLog(MainWindow& window);
void addImport(MainWindow& window);
void addRecordingView(MainWindow& window);
void addTraining(MainWindow& window);
void addCodebookView(MainWindow& window);
void addDownloads(MainWindow& window);
void addEncoderTrust(MainWindow& window);
void addExperimentsView(MainWindow& window);
/// After the Codebook view, to which it adds a list.
void addStudy(MainWindow& window);
void addDemo(MainWindow& window);
void addPreferences(MainWindow& window);
void addAbout(MainWindow& window);
/// After all that make views, whose splitters and tables it finds.
void rememberLayout(MainWindow& window);

}  // namespace p2evq
