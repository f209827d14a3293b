/// The text layer under every reader: a file as people save it becomes UTF-8 with "\n" line ends.
/// Readers pass around views into that text, so any piece of it can name its own line.
#pragma once

#include "routecert/rational.hpp"

#include <list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace routecert {

class Text {
public:
    /// `bytes` must outlive the text, which copies them only if they need a change. Throws InputError.
    Text(std::string_view bytes, std::string_view file_name);
    Text(Text const&) = delete;
    Text& operator=(Text const&) = delete;

    std::string_view content() const { return content_; }

    /// Keeps what `source`, a piece of the content, stands for. The result can be used as a piece, on the same line.
    std::string_view keep_decoded(std::string decoded, std::string_view source);

    /// The line, counted from 1, on which `piece` of the content begins.
    std::size_t line_of(std::string_view piece) const;

    /// Throws InputError, as "file:line: cause".
    [[noreturn]] void fail(std::string_view piece, std::string_view cause) const;
    /// Throws InputError, as "file: cause".
    [[noreturn]] void fail(std::string_view cause) const;

    /// Records what was assumed or left out. Notices past the first few are dropped.
    void notice(std::string_view piece, std::string_view message);
    /// Takes over the notices about a changed copy that has the same lines.
    void adopt_notices(Text const& copy)
    {
        notices_.insert(notices_.end(), copy.notices_.begin(), copy.notices_.end());
    }
    std::vector<std::string> const& notices() const { return notices_; }

    /// The exact value of a word of the content.
    Rational number(std::string_view word) const;
    /// The same for a number that cannot be negative. `what` names it in a message, such as "the demand".
    Rational amount(std::string_view word, std::string_view what) const;
    /// The same for an integer from `least` to `most`.
    int integer(std::string_view word, std::string_view what, int least, int most) const;

    /// Records that the costs follow from coordinates, so that --round and --decimals have had their say.
    void mark_distances() { has_distances_ = true; }
    bool has_distances() const { return has_distances_; }

    /// A negative number passes for a cost only if it is the user's mark for no arc, which is removed after reading.
    void set_no_arc_mark(std::optional<Rational> mark) { no_arc_mark_ = std::move(mark); }
    bool may_be_cost(Rational const& value) const { return value >= 0 || value == no_arc_mark_; }

    /// Ends the life of every view into the content.
    void replace_content(std::string changed);

private:
    void decode();
    void unify_line_ends();
    std::string located(std::string_view piece, std::string_view message) const;

    std::string file_name_;
    std::string storage_;
    std::string_view content_;
    std::list<std::pair<std::string, std::string_view>> decoded_; // each with its source
    std::vector<std::string> notices_;
    bool has_distances_ = false;
    std::optional<Rational> no_arc_mark_;
};

} // namespace routecert
