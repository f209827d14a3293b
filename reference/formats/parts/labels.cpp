#include "formats/parts/labels.hpp"

#include "base/limits.hpp"
#include "base/lists.hpp"
#include "base/wording.hpp"
#include "formats/tables/table.hpp"
#include "formats/text/words.hpp"

#include <fmt/core.h>

#include <map>
#include <set>

namespace routecert {

namespace {

bool is_whole_id(std::string_view id)
{
    id.remove_prefix(id.starts_with('-') ? 1 : 0);
    return !id.empty() && id.size() <= limits::digits && id.find_first_not_of("0123456789") == id.npos;
}

/// What two spellings of one label have in common: it has no case, punctuation, leading zeros or wide letters, and
/// every Latin letter with an accent is the same, whether that is one character or two.
std::string skeleton_of(std::string_view label)
{
    if (!is_word(label))
        return std::string(label.substr(std::min(label.find_first_not_of('0'), label.size())));
    std::string skeleton;
    for (std::size_t i = 0; i < label.size(); ++i) {
        auto const rest = label.substr(i);
        bool const is_accent = rest[0] == '\xCC' && !skeleton.empty();
        bool const has_accent = rest[0] == '\xC3' || rest[0] == '\xC4' || rest[0] == '\xC5';
        if (rest.size() > 2 && (rest.starts_with("\xEF\xBC") || rest.starts_with("\xEF\xBD"))) { // U+FF01 is "!"
            skeleton += static_cast<char>(' ' + (rest[1] & 1) * 64 + (rest[2] & 63));
            i += 2;
        } else if (is_accent || has_accent) {
            skeleton.resize(skeleton.size() - (is_accent ? 1 : 0));
            skeleton += '\xC3';
            ++i;
        } else {
            skeleton += rest[0];
        }
    }
    return column_key(skeleton);
}

/// A slip in one mention of a vertex makes a new vertex.
void report_likely_slips(Text& text, std::vector<Label> const& labels)
{
    std::map<std::string, std::string_view> seen;
    for (auto const& [name, place] : labels)
        if (auto const [other, is_new] = seen.emplace(skeleton_of(name), name); !is_new)
            text.notice(place, fmt::format("{} and {} are read as two vertices", quoted_text(other->second),
                                           quoted_text(name)));
    auto const is_number = [](Label const& label) { return is_whole_id(label.name); };
    auto const odd = std::ranges::find_if_not(labels, is_number);
    if (odd != labels.end() && 2 * std::ranges::count_if(labels, is_number) >= std::ssize(labels))
        text.notice(odd->place,
                    quoted_text(odd->name) + " is read as a vertex's label, though others are whole numbers");
}

} // namespace

bool same_name(Label const& first, Label const& second)
{
    auto const folded = [](Label const& label) {
        auto name = upper_case(label.name);
        for (std::size_t i = 1; i < name.size(); ++i)
            if (name[i - 1] == '\xC3' && '\xA0' <= name[i] && name[i] <= '\xBE') // à to þ
                name[i] -= 'a' - 'A';
        return name;
    };
    return folded(first) == folded(second);
}

std::optional<int> counting_start(std::vector<Label> const& labels)
{
    int const first = !labels.empty() && labels[0].name == "0" ? 0 : 1;
    for (int expected = first; auto const& label : labels)
        if (label.name != std::to_string(expected++))
            return std::nullopt;
    return first;
}

Numbering numbering_of(Text const& text, std::vector<Label> const& labels)
{
    if (auto const first = counting_start(labels))
        return {.first = *first};
    Numbering numbering{.first = 1};
    std::set<std::string_view> seen;
    for (auto const& [name, place] : labels) {
        if (name.empty())
            text.fail(place, "a vertex has no label, though others do");
        if (!seen.insert(name).second)
            text.fail(place, "two vertices have the label " + quoted_text(name));
        numbering.labels.push_back(name);
    }
    return numbering;
}

std::string vertex_id(Text const& text, std::string_view cell)
{
    auto const word = upper_case(cell);
    if (word.empty() || word == "NAN" || word == "NULL" || word == "<NA>" || cell == "NA" || cell == "None")
        text.fail(cell,
                  "a vertex is missing" + (cell.empty() ? "" : ": " + quoted_text(cell) + " stands for no value"));
    auto const whole = cell.substr(0, cell.find_first_of(".,eE"));
    auto const rest = std::string_view(word).substr(whole.size());
    if (!is_whole_id(whole) || rest.empty())
        return unescaped(cell);
    if (rest == ".0" || rest == ".00" || rest == ",0" || rest == ",00")
        return std::string(whole);
    if (rest.find("E+") == rest.npos || is_word(cell))
        return unescaped(cell);
    // NumPy writes every digit, R shortens only round numbers, and spreadsheets cut long ones short.
    auto const value = text.number(cell);
    auto digits = value.str();
    if (!value.is_integer() || (!rest.starts_with('E') && digits.size() > whole.size() + rest.find('E') - 1))
        text.fail(cell, "the id " + quoted_text(cell) + " may have lost digits; save the ids in full");
    return digits;
}

std::vector<int> number_vertices(Text& text, std::vector<std::string_view> const& mentions, Instance& instance)
{
    std::map<std::string, int> vertex_of;
    std::vector<Label> labels;
    std::vector<int const*> found;
    for (auto const cell : mentions) {
        auto const [entry, is_new] = vertex_of.emplace(vertex_id(text, cell), 0);
        if (is_new)
            labels.push_back({entry->first, cell});
        if (labels.size() > limits::vertices)
            text.fail(cell, fmt::format("there are more than {} vertices, the limit", limits::vertices));
        found.push_back(&entry->second);
    }
    if (std::ranges::all_of(labels, [](Label const& label) { return is_whole_id(label.name); }))
        std::stable_sort(labels.begin(), labels.end(), [](Label const& first, Label const& second) {
            return Rational::parse(first.name) < Rational::parse(second.name);
        });
    report_likely_slips(text, labels);
    instance.n = 0;
    for (auto const& label : labels)
        vertex_of[label.name] = instance.n++;
    instance.numbering = numbering_of(text, labels);
    return mapped(found, [](int const* vertex) { return *vertex; });
}

int vertex_named(Instance const& instance, std::string_view role, std::string_view name)
{
    auto const& numbering = instance.numbering;
    if (auto const vertex = numbering.vertex(name, instance.n))
        return *vertex;
    if (numbering.labels.empty())
        throw InputError(fmt::format("the {} {} is not one of the vertices {} to {}", role, printable(name),
                                     numbering.name(0), numbering.name(instance.n - 1)));
    std::vector<std::string_view> const labels(numbering.labels.begin(), numbering.labels.end());
    auto const hint = suggestion(name, labels);
    throw InputError(fmt::format("the {} {} is not one of the file's labels{}", role, quoted_text(name),
                                 hint.starts_with("; did") ? hint : ", such as " + quoted_text(labels[0])));
}

} // namespace routecert
