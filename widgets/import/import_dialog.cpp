#include "widgets/import/import_dialog.h"

#include <QtWidgets>

#include "core/formats/limits.h"
#include "widgets/common/banner.h"
#include "widgets/common/text.h"
#include "widgets/import/preview_plot.h"

namespace p2evq {
namespace {

Polarity polarityIn(const QComboBox& box) {
    return static_cast<Polarity>(box.currentData().toInt());
}

QString importRateText(double rateHz) {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale.toString(rateHz, 'g', 7);
}

}  // namespace

ImportDialog::ImportDialog(const SourceInfo& info, ImportOptions options, QWidget* parent)
    : QDialog(parent),
      initial_(std::move(options)),
      channel_(new QComboBox(this)),
      rate_(new QLineEdit(this)),
      polarity_(new QComboBox(this)),
      ecgChannel_(new QComboBox(this)),
      ecgPolarity_(new QComboBox(this)),
      problem_(new Banner(Banner::Kind::Warning, this)),
      plot_(new PreviewPlot(this)),
      position_(new QSlider(Qt::Horizontal, this)),
      result_(plainLabel({}, this)),
      notes_(new QPlainTextEdit(this)),
      remember_(new QCheckBox(tr("&Use these answers for other files like this one"), this)) {
    setWindowTitle(tr("Import settings"));
    buildFields(info);
    buildLayout(info);
    for (const QComboBox* box : {channel_, polarity_, ecgChannel_, ecgPolarity_}) {
        connect(box, &QComboBox::currentIndexChanged, this, &ImportDialog::answerChanged);
    }
    connect(rate_, &QLineEdit::textChanged, this, &ImportDialog::answerChanged);
    connect(position_, &QSlider::valueChanged, this, &ImportDialog::changed);
    resize(820, 560);
}

void ImportDialog::buildFields(const SourceInfo& info) {
    for (QComboBox* box : {channel_, ecgChannel_}) {
        box->addItem(tr("Automatic"), QString());
        if (box == ecgChannel_) box->addItem(tr("None"), toQString(std::string(noChannel)));
        for (const ChannelInfo& channel : info.channels) box->addItem(toQString(channel.name), toQString(channel.name));
        const std::string& chosen = box == channel_ ? initial_.channel : initial_.ecgChannel;
        box->setCurrentIndex(std::max(0, box->findData(toQString(chosen))));
    }
    for (QComboBox* box : {polarity_, ecgPolarity_}) {
        box->addItem(tr("Automatic"), static_cast<int>(Polarity::Detect));
        box->addItem(tr("As stored"), static_cast<int>(Polarity::Upright));
        box->addItem(tr("Flipped"), static_cast<int>(Polarity::Inverted));
        box->setCurrentIndex(
            box->findData(static_cast<int>(box == polarity_ ? initial_.polarity : initial_.ecgPolarity)));
    }
    for (QComboBox* box : {channel_, polarity_, ecgChannel_, ecgPolarity_}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(18);
    }
    if (initial_.rateHz) rate_->setText(importRateText(*initial_.rateHz));
    position_->setRange(0, 1000);
    position_->setSingleStep(10);
    position_->setPageStep(100);
    position_->setValue(500);
    notes_->setReadOnly(true);
    notes_->setTabChangesFocus(true);
    notes_->setFrameShape(QFrame::NoFrame);
    notes_->viewport()->setAutoFillBackground(false);
    notes_->setFixedHeight(4 * fontMetrics().lineSpacing());
    result_->setWordWrap(true);
    remember_->setChecked(true);

    describeWidget(channel_, tr("PPG channel"), tr("The pulse wave, often called Pleth or BVP."));
    describeWidget(
        rate_, tr("Sampling rate"),
        tr("Samples per second, from the device's settings or manual. A wrong rate gives a wrong pulse rate."));
    describeWidget(polarity_, tr("PPG polarity"), tr("Raw light readings are upside down and must be flipped."));
    describeWidget(ecgChannel_, tr("ECG channel"),
                   tr("A measured ECG to show beside the pseudo-ECG. Lead II fits best."));
    describeWidget(ecgPolarity_, tr("ECG polarity"), tr("The QRS complexes should point up."));
    describeWidget(position_, tr("Preview position"), tr("Moves the preview through the recording."));
    describeWidget(result_, tr("Result"));
    describeWidget(notes_, tr("What was inferred"));
    describeWidget(remember_, tr("Remember"),
                   tr("Files of the same format and with the same channels will open without a question."));
}

void ImportDialog::buildLayout(const SourceInfo& info) {
    auto* ppg = new QFormLayout;
    ppg->addRow(tr("&PPG channel:"), channel_);
    ppg->addRow(tr("Sampling &rate (Hz):"), rate_);
    ppg->addRow(tr("PPG p&olarity:"), polarity_);
    auto* ecg = new QFormLayout;
    ecg->addRow(tr("&ECG channel:"), ecgChannel_);
    ecg->addRow(tr("ECG po&larity:"), ecgPolarity_);
    auto* fields = new QHBoxLayout;
    fields->addLayout(ppg, 1);
    fields->addSpacing(16);
    fields->addLayout(ecg, 1);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    open_ = buttons->addButton(tr("Open"), QDialogButtonBox::AcceptRole);
    open_->setDefault(true);
    open_->setEnabled(false);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(remember_);
    bottom->addWidget(buttons, 1);

    QLabel* title = plainLabel(toQString(info.path.filename()), this);
    title->setWordWrap(true);
    QFont bold = font();
    bold.setBold(true);
    title->setFont(bold);
    result_->setFont(bold);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(title);
    layout->addLayout(fields);
    layout->addWidget(problem_);
    layout->addWidget(plot_, 1);
    layout->addWidget(position_);
    layout->addWidget(result_);
    layout->addWidget(notes_);
    layout->addLayout(bottom);
    channel_->setFocus();
}

/// Either decimal mark, whatever the locale. Text that is no number gives 0, which the engine refuses.
std::optional<double> ImportDialog::typedRate() const {
    const QString text = rate_->text().remove("Hz", Qt::CaseInsensitive).trimmed().replace(',', '.');
    return rate_->text().trimmed().isEmpty() ? std::nullopt : std::optional(text.toDouble());
}

ImportOptions ImportDialog::options() const {
    ImportOptions options = initial_;
    options.channel = channel_->currentData().toString().toStdString();
    options.ecgChannel = ecgChannel_->currentData().toString().toStdString();
    options.rateHz = typedRate();
    options.polarity = polarityIn(*polarity_);
    options.ecgPolarity = polarityIn(*ecgPolarity_);
    return options;
}

double ImportDialog::position() const {
    return static_cast<double>(position_->value()) / position_->maximum();
}

bool ImportDialog::remembers() const {
    return remember_->isChecked();
}

void ImportDialog::setRemembers(bool remembers) {
    remember_->setChecked(remembers);
}

void ImportDialog::answerChanged() {
    open_->setEnabled(false);
    emit changed();
}

/// The engine's questions name command-line flags, so the dialog asks in its own words.
QString ImportDialog::problemText(const ImportPreview& preview) const {
    if (!preview.question) return toQString(preview.problem);
    if (preview.question == ImportQuestion::Topic::Channel) {
        const bool same = channel_->currentIndex() > 0 && channel_->currentData() == ecgChannel_->currentData();
        return same ? tr("The PPG and the ECG must be different channels.")
                    : tr("It is not clear which channel is the PPG. Choose one, and check it in the preview.");
    }
    if (!typedRate() && !preview.fileRateHz) {
        return tr(
            "This file does not say how fast it was sampled. Enter the rate, and check that the pulse rate "
            "below is plausible.");
    }
    return tr("A PPG needs a rate from %L1 to %L2 Hz. Correct the rate or choose another channel.")
        .arg(limits::lowestRateHz)
        .arg(limits::highestRateHz);
}

void ImportDialog::showPreview(const ImportPreview& preview) {
    problem_->setText(problemText(preview));
    plot_->setPreview(preview);
    position_->setEnabled(!preview.times.empty() &&
                          preview.times.back() - preview.times.front() < 0.99 * preview.duration);
    open_->setEnabled(preview.problem.empty());
    if (!std::exchange(previewed_, true) && preview.question == ImportQuestion::Topic::Rate) rate_->setFocus();

    const auto showChoice = [](QComboBox* box, const QString& choice) {
        const bool shown = box->currentIndex() == 0 && !choice.isEmpty();
        box->setItemText(0, shown ? tr("Automatic: %1").arg(choice) : tr("Automatic"));
    };
    showChoice(channel_, toQString(preview.channel));
    showChoice(ecgChannel_, preview.rateHz && preview.ecgChannel.empty() ? tr("None") : toQString(preview.ecgChannel));
    showChoice(polarity_, preview.rateHz ? polarity_->itemText(preview.inverted ? 2 : 1) : QString());
    ecgPolarity_->setEnabled(!preview.ecgChannel.empty());
    rate_->setPlaceholderText(preview.fileRateHz ? tr("From the file: %1").arg(importRateText(*preview.fileRateHz))
                                                 : tr("Not in the file"));

    if (!preview.rateHz) {
        result_->clear();
    } else if (preview.pulseRateBpm) {
        result_->setText(tr("Pulse rate here: %1 per minute. Length of the recording: %2.")
                             .arg(qRound(*preview.pulseRateBpm))
                             .arg(formatTime(preview.duration)));
    } else {
        result_->setText(tr("No steady pulse here. Check the channel and the rate, or move the preview."));
    }
    QStringList notes;
    for (const Message& note : preview.notes) notes << toQString(note);
    notes_->setPlainText(notes.join('\n'));
}

}  // namespace p2evq
