/// Free text, line by line. A line is made of lists of vertices, of keys with their values, and of remarks.
#include "base/wording.hpp"
#include "formats/solutions/listing_builder.hpp"
#include "formats/solutions/solution_readers.hpp"
#include "formats/solutions/solution_table.hpp"
#include "formats/solutions/token_line.hpp"
#include "formats/text/words.hpp"

#include <fmt/core.h>

#include <utility>

namespace routecert {

namespace {

class ListingScanner {
public:
    ListingScanner(Text& text, Instance const& instance)
        : text_(text), instance_(instance), lexer_(instance), builder_(text, instance)
    {
    }

    Listing read()
    {
        rest_ = text_.content();
        SolutionTable table(text_, lexer_, take_delimiters(rest_));
        for (line_number_ = text_.line_of(rest_); !rest_.empty(); ++line_number_) {
            line_ = lexer_.take_record(rest_);
            if (builder_.depth() > 0 || line_.empty() || !table.take(line_))
                read_line();
        }
        if (builder_.depth() > 0)
            text_.fail(rest_, "the file is cut short: a bracket is still open");
        table.finish(builder_.listing());
        builder_.take_bare_line_as_cost();
        return std::move(builder_.listing());
    }

private:
    using enum SolutionToken::Kind;

    SolutionToken const& at(std::size_t index) const { return tokens_.at(index); }
    bool is(std::size_t index, SolutionToken::Kind kind) const { return tokens_.is(index, kind); }
    bool sees(TokenPattern pattern) const { return tokens_.matches(next_, pattern); }

    bool skips(TokenPattern pattern)
    {
        bool const is_there = sees(pattern);
        next_ += is_there ? pattern.size() : 0;
        return is_there;
    }

    void read_line()
    {
        tokens_ = TokenLine(lexer_.tokens(line_));
        next_ = in_notes_at_ = 0;
        builder_.begin_line(line_, line_number_);
        if (is(0, hash))
            return read_comment();
        if (line_.find_first_not_of("-=*_~ ") == line_.npos && !lexer_.cell(line_).labelled)
            return;
        if (builder_.depth() == 0 && sees(patterns::item_number))
            begin_heading(at(0).text, patterns::item_number.size());
        else if (builder_.depth() == 0 && sees(patterns::leading_number) && at(0).text.ends_with('.') &&
                 !at(1).text.ends_with('.'))
            begin_heading(at(0).text, 1);
        while (!is(next_, end))
            read_piece();
        builder_.end_line(tokens_.all().empty() || tokens_.all().back().kind == arrow);
    }

    /// A comment may state the cost. A spreadsheet's error value, such as #N/A, stands where a vertex should.
    void read_comment()
    {
        if (auto cells = line_; tokens_.touches_next(0)) {
            auto const cell = take_field(cells, ",;");
            if (cell == "#N/A" || cell.ends_with('!') || cell.ends_with('?'))
                refuse_as_vertex(cell);
        }
        while (!is(next_, end)) {
            auto const last = is(next_, word) ? tokens_.end_of_key(next_) : next_ + 1;
            auto const value = last + (is(last, colon) ? 1 : 0);
            if (KeyPhrase const key(tokens_.between(next_, last)); key.measure() && at(value).is_amount())
                builder_.state(key, at(value).text);
            next_ = last;
        }
    }

    void read_piece()
    {
        auto const& token = at(next_);
        bool const begins_item = next_ == 0 || is(next_ - 1, open) || (is(next_ - 1, comma) && builder_.depth() > 0);
        auto const after_colon = next_ + (token.kind == colon ? 1 : 0);
        if (token.kind == word || (next_ == 0 && sees(patterns::depot_as_key)))
            read_words();
        else if (begins_item && sees(patterns::vertex_as_key))
            begin_heading(token.text, next_ + patterns::vertex_as_key.size());
        else if (token.is_vertex())
            builder_.add_vertex(at(next_++));
        else if (token.kind == open)
            open_bracket();
        else if (token.kind == close)
            close_bracket();
        else if (builder_.line_has_vertex() && tokens_.is_final_amount(after_colon))
            read_value(KeyPhrase("cost"), after_colon); // "0 1 2 = 15", "0 1 2 15km"
        else if (token.kind == quantity || token.kind == hash)
            refuse_as_vertex(first_word(line_.substr(token.text.data() - line_.data())));
        else
            ++next_;
    }

    void begin_heading(std::string_view heading, std::size_t next)
    {
        builder_.begin_heading(heading);
        next_ = next;
    }

    void open_bracket()
    {
        if (next_ > 0 && at(next_).text == "(" && skip_note())
            return;
        builder_.open_bracket(sees(patterns::empty_list));
        ++next_;
    }

    /// A number in parentheses is a note only if it is attached to a vertex.
    bool skip_note()
    {
        bool const is_attached = at(next_ - 1).is_vertex() && sees(patterns::number_note) &&
                                 (tokens_.touches_next(next_ - 1) || sees(patterns::note_before_arrow) || has_notes_);
        if (is_attached && !std::exchange(has_notes_, true))
            text_.notice(line_, "the numbers in parentheses after vertices are ignored");
        return (is_attached && skips(patterns::number_note)) || skips(patterns::word_note) ||
               skips(patterns::count_note);
    }

    void close_bracket()
    {
        builder_.close_bracket();
        ++next_;
    }

    // Words

    /// A variable of an integer program is an arc if it is 1.
    void read_variable()
    {
        auto const [tail, head, value] = patterns::numbers_of_variable;
        if (is_chosen_arc(text_, at(next_ + value).text))
            builder_.listing().rows.push_back({.cells = {at(next_ + tail), at(next_ + head)}});
        builder_.listing().is_arcs = true;
        next_ += patterns::variable.size();
    }

    void read_words()
    {
        auto const name = at(next_).text;
        if (sees(patterns::variable) && tokens_.touches_next(next_) && !KeyPhrase(name).measure())
            return read_variable();
        if (sees(patterns::call) && !sees(patterns::call_as_key) && tokens_.touches_next(next_) &&
            at(next_ + 1).text == "(")
            return read_call();
        if (sees(patterns::titled_vertex) && KeyPhrase(name).has("NODE CITY VERTEX CUSTOMER LOCATION") &&
            name.find('_') == name.npos) {
            ++next_;
            return;
        }
        auto const last = tokens_.end_of_key(next_);
        KeyPhrase const key(tokens_.between(next_, last));
        auto const value = last + (is(last, colon) || (is(last, comma) && next_ == 0) ? 1 : 0);
        if (key.measure() && read_measure(key, value))
            return;
        if (is(last, colon) ||
            (!builder_.line_has_vertex() && (is(last, open) || (is(last, end) && key.names_route()))))
            read_keyed(key, value);
        else
            read_remark(key, last);
    }

    /// "Load(4)" or "Time(0,5)" after a vertex, "np.int64(4)" for one, or "array(" around a list.
    void read_call()
    {
        KeyPhrase const key(at(next_).text);
        bool const has_one_number = sees(patterns::call_of_number);
        auto const& argument = at(next_ + patterns::call.size());
        if (next_ > 0 && at(next_ - 1).is_vertex())
            in_notes_at_ = next_;
        if (next_ > 0 && in_notes_at_ == next_ && builder_.line_has_vertex()) {
            if (has_one_number && key.measure() == Figure::Kind::load && instance_.has_fleet())
                builder_.note_passed_load(read_figure(text_, key, argument.text));
            else if (!std::exchange(has_notes_, true))
                text_.notice(line_, "notes such as " + quoted_text(key.text()) + " after vertices are ignored");
            while (!is(next_, end) && !is(next_++, close)) {
            }
            in_notes_at_ = next_;
        } else if (has_one_number) {
            key.measure() ? builder_.state(key, argument.text) : builder_.add_vertex(argument);
            next_ += patterns::call_of_number.size();
        } else {
            ++next_;
        }
    }

    /// False if no number follows and none need to, as in "Minimum cost tour:".
    bool read_measure(KeyPhrase const& key, std::size_t value)
    {
        if (tokens_.matches(value, patterns::call_of_number)) {
            builder_.state(key, at(value + patterns::call.size()).text);
            next_ = value + patterns::call_of_number.size();
            return true;
        }
        if (is(value, arrow))
            ++value;
        bool const must_be_cost = key.has("COST LENGTH DISTANCE") && key.has_only("TOTAL COST LENGTH DISTANCE");
        bool const may_be_list = !key.has("COST LENGTH DISTANCE OBJECTIVE VALUE LOAD") && tokens_.begins_list(value);
        if (auto rest = rest_; must_be_cost && is(value, end) && is(value - 1, colon)) {
            if (auto const below = lexer_.cell(take_line(rest)); below.is_amount()) {
                builder_.state(key, below.text);
                rest_ = rest;
                next_ = value;
                ++line_number_;
                return true;
            }
        }
        if (may_be_list || (!at(value).is_amount() && !must_be_cost))
            return false;
        read_value(key, value);
        return true;
    }

    /// A second number would be a part of the first, as in "1,234" or "108,6", and never a vertex.
    void read_value(KeyPhrase const& key, std::size_t value)
    {
        next_ = value + 1;
        auto const after_words = is(next_, word) ? tokens_.end_of_key(next_) : next_;
        if (is(next_, word) && !is(after_words, colon) && !is(after_words, open) &&
            !KeyPhrase(tokens_.between(next_, after_words)).measure())
            next_ = after_words; // a unit
        auto const more = next_ + (is(next_, comma) ? 1 : 0);
        if (!at(value).is_amount() || tokens_.matches(more, patterns::bare_amount))
            text_.fail(line_,
                       fmt::format("{} must be followed by one number, written like 1234.5", quoted_text(key.text())));
        builder_.state(key, at(value).text);
    }

    void read_keyed(KeyPhrase const& key, std::size_t value)
    {
        bool const is_numbered = '0' <= key.text().back() && key.text().back() <= '9';
        bool const is_heading = key.names_route() || key.has("SERVES") || tokens_.begins_list(value) ||
                                (is_numbered && at(value).is_vertex());
        if (key.has("COSTS LENGTHS DISTANCES LOADS") && !key.is_aside() && !is(value, end))
            return read_measures(key, value);
        bool const is_flag = is(value, word) && KeyPhrase(at(value).text).has("TRUE FALSE"); // "found_tour=True"
        if (is_heading && !is_flag && !key.is_aside())
            return begin_heading(key.text(), value);
        if (!is(value, end) && builder_.depth() == 0)
            ignore_line();
        next_ = tokens_.end_of_value(value);
    }

    /// "Route costs: [116, 113]" has a number for each route.
    void read_measures(KeyPhrase const& key, std::size_t value)
    {
        KeyPhrase const each(key.has("LOADS") ? "route load" : "route cost");
        next_ = tokens_.end_of_value(value, !is(value, open));
        for (auto index = value; index < next_; ++index)
            if (tokens_.matches(index, patterns::bare_amount))
                builder_.state(next_ == value + 1 && !key.has("LOADS") ? KeyPhrase("total cost") : each,
                               at(index).text);
    }

    /// Words that are no key are a title or a remark, unless they stand among vertices.
    void read_remark(KeyPhrase const& key, std::size_t last)
    {
        auto const& rows = builder_.listing().rows;
        bool const is_in_column =
            !rows.empty() && rows.back().cells.size() == 1 && rows.back().heading.empty() && tokens_.all().size() == 1;
        bool const is_in_list = builder_.line_has_vertex() || builder_.row_is_open() ||
                                (!rows.empty() && rows.back().cells.empty() && next_ > 0 && is(next_ - 1, colon));
        auto const follower = last + (is(last, comma) || is(last, arrow) ? 1 : 0);
        bool const has_label = std::ranges::any_of(tokens_.all().subspan(next_, last - next_),
                                                   [](SolutionToken const& token) { return token.kind == label; });
        if (is_in_column || is_in_list || has_label || (at(follower).is_vertex() && !key.is_aside()))
            refuse_as_vertex(at(next_).text);
        if (!KeyPhrase(line_).measure() || is(last, end))
            ignore_line();
        next_ = tokens_.end_of_value(last);
    }

    void ignore_line()
    {
        if (std::exchange(ignored_line_, line_number_) != line_number_)
            text_.notice(line_, "the line " + quoted_text(line_) + " is ignored");
    }

    [[noreturn]] void refuse_as_vertex(std::string_view piece) const
    {
        if (!instance_.numbering.labels.empty())
            text_.fail(piece, quoted_text(piece) + " is not a label of the instance");
        text_.fail(piece, quoted_text(piece) + R"( is not a number; a heading needs a colon, as in "Route 1: 8 5 3")");
    }

    Text& text_;
    Instance const& instance_;
    SolutionLexer lexer_;
    ListingBuilder builder_;

    std::string_view rest_; // after this line
    std::string_view line_;
    int line_number_ = 1;
    int ignored_line_ = 0;
    TokenLine tokens_;
    std::size_t next_ = 0;
    std::size_t in_notes_at_ = 0; // the token at which another note on the same vertex would begin
    bool has_notes_ = false;
};

} // namespace

Listing read_listing(Text& text, Instance const& instance)
{
    return ListingScanner(text, instance).read();
}

} // namespace routecert
