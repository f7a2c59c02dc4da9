#include "widgets/jobs/jobs_panel.h"

#include <QtWidgets>

#include "widgets/common/plot.h"
#include "widgets/common/table_view.h"
#include "widgets/common/text.h"
#include "widgets/common/theme.h"
#include "widgets/jobs/job_table_model.h"

namespace p2evq {

/// One live curve against the epoch, with its latest value in the title.
class JobCurvePlot : public Plot {
public:
    JobCurvePlot(const QString& title, const QString& help, double scale)
        : title_(title), scale_(scale), heading_(new QCPTextElement(this, title, font())) {
        describeWidget(this, title, help);
        plotLayout()->insertRow(0);
        plotLayout()->addElement(0, 0, heading_);
        plotLayout()->setRowSpacing(0);
        axisRect()->setMinimumMargins({0, 4, 10, 0});
        xAxis->setLabel(JobsPanel::tr("Epoch"));
        xAxis->setLabelPadding(0);
        const auto wholeEpochs = QSharedPointer<QCPAxisTickerFixed>::create();
        wholeEpochs->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
        xAxis->setTicker(wholeEpochs);
        for (QCPAxis* axis : {xAxis, yAxis}) {
            axis->ticker()->setTickCount(3);
            axis->setSubTicks(false);
        }
        addGraph();
        setMinimumWidth(130);
        JobCurvePlot::applyTheme();
    }

    void setPoints(const QList<QPointF>& points) {
        if (points == points_) return;
        points_ = points;
        graph()->data()->clear();
        for (const QPointF& point : points) graph()->addData(point.x(), scale_ * point.y());
        graph()->setScatterStyle(
            QCPScatterStyle(points.size() < 3 ? QCPScatterStyle::ssDisc : QCPScatterStyle::ssNone));
        rescaleAxes();
        yAxis->scaleRange(1.15);
        heading_->setText(points.isEmpty() ? title_
                                           : title_ + "  " + locale().toString(scale_ * points.last().y(), 'g', 4));
        replot(rpQueuedReplot);
    }

    void applyTheme() override {
        Plot::applyTheme();
        heading_->setTextColor(theme().text);
        graph()->setPen(QPen(theme().series[0]));
    }

private:
    QString title_;
    double scale_;
    QCPTextElement* heading_;
    QList<QPointF> points_;
};

namespace {

class JobProgressDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        const QVariant fraction = index.data(Qt::UserRole);
        if (!fraction.isValid()) return;
        const QRect bar = option.rect.adjusted(2, 2, -2, -2);
        painter->fillRect(bar, theme().background);
        painter->fillRect(bar.x(), bar.y(), qRound(bar.width() * fraction.toDouble()), bar.height(),
                          blend(theme().good, theme().background, 0.45));
        painter->setPen(theme().text);
        painter->drawText(bar, Qt::AlignCenter, index.data().toString());
    }
};

}  // namespace

JobsPanel::JobsPanel(QWidget* parent)
    : QWidget(parent),
      model_(new JobTableModel(this)),
      table_(new TableView),
      cancel_(new QPushButton(tr("Cancel job"))),
      log_(new QPlainTextEdit),
      curves_(new QWidget) {
    table_->setModel(model_);
    table_->setAccessibleName(tr("Jobs"));
    table_->setContextMenuPolicy(Qt::NoContextMenu);  // It holds translated words, and no data to save.
    table_->setItemDelegateForColumn(JobTableModel::Fraction, new JobProgressDelegate(this));
    QHeaderView* header = table_->horizontalHeader();
    header->setStretchLastSection(false);
    header->setSectionResizeMode(JobTableModel::Title, QHeaderView::Stretch);
    header->setSectionResizeMode(JobTableModel::State, QHeaderView::Stretch);
    header->resizeSection(JobTableModel::Fraction, 13 * fontMetrics().averageCharWidth());
    header->resizeSection(JobTableModel::Time, 14 * fontMetrics().averageCharWidth());
    auto* clear = new QPushButton(tr("Clear finished"));
    log_->setReadOnly(true);
    log_->setAccessibleName(tr("Job log"));
    log_->setPlaceholderText(tr("Training, experiments and downloads run here, one after another, while you work."));

    plots_["loss"] = new JobCurvePlot(tr("Loss"), tr("The training error. It should fall and level off."), 1);
    plots_["perplexity"] = new JobCurvePlot(
        tr("Perplexity"), tr("How many codes are in effective use. Near the number of codes is best."), 1);
    plots_["code_use"] =
        new JobCurvePlot(tr("Code use, %"), tr("The share of codes that were chosen at least once in the epoch."), 100);
    auto* plotRow = new QHBoxLayout(curves_);
    plotRow->setContentsMargins({});
    plotRow->setSpacing(0);
    for (const char* name : {"loss", "perplexity", "code_use"}) plotRow->addWidget(plots_[name]);

    auto* queue = new QWidget;
    auto* grid = new QGridLayout(queue);
    grid->setContentsMargins({});
    grid->addWidget(table_, 0, 0, 1, 3);
    grid->addWidget(cancel_, 1, 0);
    grid->addWidget(clear, 1, 1);
    grid->setColumnStretch(2, 1);
    auto* splitter = new QSplitter;
    for (QWidget* part : {queue, curves_, static_cast<QWidget*>(log_)}) splitter->addWidget(part);
    splitter->setSizes({520, 480, 340});
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins(4, 0, 4, 2);
    whole->addWidget(splitter);

    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &JobsPanel::refresh);
    connect(cancel_, &QPushButton::clicked, this, [this] { emit cancelRequested(selected().id); });
    connect(clear, &QPushButton::clicked, model_, &JobTableModel::removeEnded);
    connect(&ThemeNotifier::get(), &ThemeNotifier::changed, this, [this] {
        logged_ = 0;
        refresh();
    });
    refresh();
}

QSize JobsPanel::sizeHint() const {
    return {900, 9 * fontMetrics().height()};
}

void JobsPanel::showStatus(const JobStatus& status) {
    const int row = model_->update(status);
    if (status.state == JobState::Running && status.id > newestStarted_) {
        newestStarted_ = status.id;
        table_->selectRow(row);
    }
    if (status.id == selected().id) refresh();
}

const JobStatus& JobsPanel::selected() const {
    static const JobStatus none;
    return table_->currentIndex().isValid() ? model_->at(table_->currentIndex().row()) : none;
}

void JobsPanel::refresh() {
    const JobStatus& job = selected();
    cancel_->setEnabled(job.id != 0 && job.state <= JobState::Running);
    bool anyCurve = false;
    for (const auto& [name, plot] : plots_.asKeyValueRange()) {
        plot->setPoints(job.curves.value(name));
        anyCurve = anyCurve || job.curves.contains(name);
    }
    curves_->setVisible(anyCurve);

    if (std::exchange(logged_, job.id) != job.id) {
        log_->clear();
        loggedLines_ = 0;
    }
    if (loggedLines_ == job.log.size()) return;
    QScrollBar* scroll = log_->verticalScrollBar();
    const bool following = scroll->value() == scroll->maximum();
    QTextCursor cursor(log_->document());
    cursor.movePosition(QTextCursor::End);
    cursor.beginEditBlock();
    for (; loggedLines_ < job.log.size(); ++loggedLines_) {
        const JobLogLine& line = job.log[loggedLines_];
        QTextCharFormat format;
        if (line.kind == JobLogLine::Kind::Stage) format.setForeground(theme().mutedText);
        if (line.kind >= JobLogLine::Kind::Warning) format.setForeground(theme().bad);
        if (line.kind == JobLogLine::Kind::Error) format.setFontWeight(QFont::Bold);
        if (loggedLines_ > 0) cursor.insertBlock();
        cursor.insertText(line.text, format);
    }
    cursor.endEditBlock();
    if (following) scroll->setValue(scroll->maximum());
}

}  // namespace p2evq
