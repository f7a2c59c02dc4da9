#pragma once

#include <string_view>
#include <vector>

namespace p2evq {

/// Reads rows that are nothing but numbers between separators, as nearly all rows of a long file are.
class PlainRows {
public:
    /// `decimalMarks` has one for each column. With none, no row is plain.
    PlainRows(char separator, std::vector<char> decimalMarks);

    /// Removes the plain rows from the start of `text`, which ends in a line break, and puts their numbers into
    /// `values`, row after row.
    void take(std::string_view& text, std::vector<double>& values) const;

private:
    char separator_;
    std::vector<char> decimalMarks_;
};

}  // namespace p2evq
