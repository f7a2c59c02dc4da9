#include "core/formats/text/blocks.h"

#include <algorithm>

namespace p2evq {
namespace {

class BlockSource : public Source {
public:
    BlockSource(std::vector<std::unique_ptr<Source>> blocks, const std::vector<Message>& notes)
        : blocks_(std::move(blocks)) {
        for (const auto& block : blocks_) {
            SourceInfo& info = infos_.emplace_back(block->info());
            info.segmentCount = blocks_.size();
            std::ranges::copy(notes, std::back_inserter(info.notes));
        }
        info_ = infos_[0];
    }

    const SourceInfo& infoOf(std::size_t segment) const override { return infos_.at(segment); }
    StoredChannel read(std::size_t channel, std::size_t segment, Progress& progress) override {
        return blocks_[segment]->read(channel, 0, progress);
    }

private:
    std::vector<std::unique_ptr<Source>> blocks_;
    std::vector<SourceInfo> infos_;
};

class BlockCutter {
public:
    BlockCutter(const TextBody& body, std::string_view mark)
        : body_(body), rest_(body.first), mark_("\n" + std::string(mark)) {}

    /// Enough of the next block to show its layout; empty after the last.
    std::string open() {
        while (opened_ && !more().empty()) {
        }
        opened_ = true;
        std::string start(take());
        for (std::string_view piece; start.size() < 100'000 && !(piece = more()).empty();) start += piece;
        return start;
    }

    /// Empty at the end of the open block.
    std::string_view more() {
        if (rest_.empty()) rest_ = body_.more();
        return rest_.starts_with(std::string_view(mark_).substr(1)) ? std::string_view() : take();
    }

private:
    std::string_view take() {
        const std::size_t end = rest_.find(mark_);
        const std::string_view piece = rest_.substr(0, end == std::string_view::npos ? end : end + 1);
        rest_.remove_prefix(piece.size());
        return piece;
    }

    const TextBody& body_;
    std::string_view rest_;
    std::string mark_;
    bool opened_ = false;
};

}  // namespace

std::unique_ptr<Source> readBlocks(const TextBody& body, std::string_view mark,
                                   const std::function<std::unique_ptr<Source>(const TextBody&)>& readTable) {
    BlockCutter cutter(body, mark);
    std::vector<std::unique_ptr<Source>> blocks;
    std::optional<Message> firstFailure;
    std::size_t failures = 0;
    for (std::string start; !(start = cutter.open()).empty();) {
        try {
            blocks.push_back(readTable({start, [&] { return cutter.more(); }}));
        } catch (const Error& error) {
            if (failures++ == 0) firstFailure = error.message();
        }
    }
    if (blocks.empty()) throw Error(firstFailure.value_or(Message()));
    std::vector<Message> notes;
    if (blocks.size() > 1)
        notes.push_back(msg("Each of the %1 blocks was read as a segment of its own.", blocks.size()));
    if (firstFailure) notes.push_back(msg("Blocks that cannot be read: %1. %2", failures, *firstFailure));
    if (notes.empty()) return std::move(blocks[0]);
    return std::make_unique<BlockSource>(std::move(blocks), notes);
}

}  // namespace p2evq
