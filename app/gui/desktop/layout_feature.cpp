#include <QtWidgets>
#include "app/gui/features.h"

namespace p2evq {
namespace {

/// Remembers where the user has dragged any splitter or column edge of the window. What they have not touched follows
/// the font and the language.
class LayoutFeature : public QObject {
    Q_DECLARE_TR_FUNCTIONS(p2evq::LayoutFeature)

public:
    explicit LayoutFeature(MainWindow& window) {
        for (QSplitter* splitter : window.findChildren<QSplitter*>()) follow(*splitter);
        for (const QTableView* table : window.findChildren<QTableView*>()) {
            follow(*table->horizontalHeader());
        }
        window.addMenuAction(Menu::View, tr("&Reset panels and columns"), {}, Needs::Nothing, [this] {
            QSettings().remove("layout");
            for (const auto& reset : resets_) reset();
        });
    }

protected:
    /// A header's signal does not tell a drag from the stretching of the window.
    bool eventFilter(QObject* viewport, QEvent* event) override {
        if (event->type() != QEvent::MouseButtonPress && event->type() != QEvent::MouseButtonRelease) return false;
        const auto* header = static_cast<QHeaderView*>(viewport->parent());
        const QList<int> widths = widthsOf(*header);
        if (event->type() == QEvent::MouseButtonPress) widthsAtPress_ = widths;
        for (int column = 0; column < qMin(widths.size(), widthsAtPress_.size()); ++column) {
            if (widths[column] != widthsAtPress_[column]) QSettings().setValue(keyOf(*header, column), widths[column]);
        }
        return false;
    }

private:
    /// 0 for a column that is hidden, or that comes last and only fills the rest.
    static QList<int> widthsOf(const QHeaderView& header) {
        QList<int> widths(header.count());
        for (int column = 0; column < widths.size(); ++column) widths[column] = header.sectionSize(column);
        if (header.stretchLastSection() && !widths.isEmpty()) widths[header.logicalIndex(header.count() - 1)] = 0;
        return widths;
    }

    QString keyOf(const QHeaderView& header, int column) const {
        return keys_[&header] + '/' + QString::number(column);
    }

    /// After the views that hold the widget, and numbered among those in the same place.
    QString addKey(const QWidget& widget) {
        QStringList place;
        for (const QWidget* part = &widget; part != nullptr; part = part->parentWidget()) {
            const QString type = part->metaObject()->className();
            if (part == &widget || type.startsWith("p2evq::")) place.prepend(type.section("::", -1));
        }
        const QString name = place.join('.');
        return keys_[&widget] = "layout/" + name + QString::number(++namesakes_[name]);
    }

    void follow(QSplitter& splitter) {
        const QString key = addKey(splitter);
        resets_.emplace_back([&splitter, initial = splitter.saveState()] { splitter.restoreState(initial); });
        splitter.restoreState(QSettings().value(key).toByteArray());
        connect(&splitter, &QSplitter::splitterMoved, this,
                [&splitter, key] { QSettings().setValue(key, splitter.saveState()); });
    }

    void follow(QHeaderView& header) {
        addKey(header);
        const QList<int> initial = widthsOf(header);
        const QSettings settings;
        for (int column = 0; column < initial.size(); ++column) {
            if (initial[column] > 0)
                resets_.emplace_back(
                    [&header, column, width = initial[column]] { header.resizeSection(column, width); });
            if (const int width = settings.value(keyOf(header, column)).toInt(); width > 0)
                header.resizeSection(column, width);
        }
        header.viewport()->installEventFilter(this);
    }

    QHash<const QWidget*, QString> keys_;
    QHash<QString, int> namesakes_;
    std::vector<std::function<void()>> resets_;
    QList<int> widthsAtPress_;
};

}  // namespace

void rememberLayout(MainWindow& window) {
    window.keep(std::make_unique<LayoutFeature>(window));
}
}  // namespace p2evq
