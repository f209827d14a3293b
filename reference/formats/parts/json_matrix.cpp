#include "formats/parts/json_matrix.hpp"

#include "base/limits.hpp"
#include "base/lists.hpp"
#include "base/wording.hpp"
#include "formats/tables/cells.hpp"
#include "formats/text/words.hpp"
#include "options/spelling.hpp"

#include <fmt/format.h>

#include <array>
#include <set>

namespace routecert {

namespace {

constexpr int longest_tuple = 3; // a point, or an edge with its cost

/// What a key says of its numbers, in the order in which they are preferred as costs.
enum class Measure { duration, distance, cost, unknown };

Measure measure_of(std::string_view key)
{
    auto const name = upper_case(key);
    auto const has = [&](std::string_view part) { return name.find(part) != std::string::npos; };
    if (has("WINDOW") || has("ZONE") || has("DATE") || has("SERVICE"))
        return Measure::unknown;
    if (has("DURATION") || has("TIME"))
        return Measure::duration;
    if (has("DIST"))
        return Measure::distance;
    return has("COST") || has("WEIGHT") || has("MATRIX") || name == "DATA" ? Measure::cost : Measure::unknown;
}

/// The key that the user named. Programs spell the same measure in many ways, so "distance" finds "distanceMeters".
std::optional<std::string> key_for_weight(std::set<std::string> const& keys, std::string_view weight)
{
    if (keys.contains(std::string(weight)))
        return std::string(weight);
    auto const name = upper_case(weight.substr(0, weight.size() - (weight.ends_with('s') ? 1 : 0)));
    bool const is_plain = name == "DURATION" || name == "TIME" || name == "DISTANCE";
    auto const same_measure = [&](std::string const& key) { return measure_of(key) == measure_of(weight); };
    auto const found = std::ranges::find_if(keys, same_measure);
    return is_plain && found != keys.end() ? std::optional(*found) : std::nullopt;
}

/// Which of `keys`, the candidates in `place`, has the costs.
std::string choose_cost_key(Text& text, JsonValue place, std::set<std::string> const& keys, std::string_view weight)
{
    if (keys.empty())
        place.fail(R"(has no matrix of costs, such as a list of rows under "durations" or "distance_matrix")");
    auto const listed = [&](std::string_view except) {
        std::vector<std::string> names;
        for (auto const& key : keys)
            if (key != except)
                names.push_back(quoted_text(key));
        return fmt::format("{}", fmt::join(names, ", "));
    };
    auto const preferred = [](std::string const& first, std::string const& second) {
        return std::pair(measure_of(first), first.size()) < std::pair(measure_of(second), second.size());
    };
    auto const key = weight.empty() ? *std::ranges::min_element(keys, preferred) : key_for_weight(keys, weight);
    if (!key)
        place.fail(fmt::format("has no {} for {}, but has {}", quoted_text(weight), spelled("weight"), listed("")));
    if (weight.empty() && keys.size() > 1 && measure_of(*key) == Measure::unknown)
        place.fail(fmt::format("has the matrices {}; choose one with {}", listed(""), spelled("weight")));
    auto const others =
        keys.size() > 1 ? fmt::format("; {} picks another key: {}", spelled("weight"), listed(*key)) : "";
    text.notice(place.source(), "the costs are taken from " + quoted_text(*key) + others);
    return *key;
}

int checked_order(JsonValue place, std::size_t n)
{
    if (n < 1 || n > limits::matrix_vertices)
        place.fail(fmt::format("has {} rows, but a matrix has from 1 to {}", n, limits::matrix_vertices));
    return static_cast<int>(n);
}

void require_square_row(JsonValue row, int n)
{
    if (auto const size = row.size(); size != std::size_t(n))
        row.fail(fmt::format("has length {}, but the matrix has {} rows and must be square", size, n));
}

/// Collects the entries, and tells the user what is doubtful about them.
class PairCosts {
public:
    explicit PairCosts(int n) : costs_(n) {}

    void set(int from, int to, JsonValue place, std::optional<Rational> cost)
    {
        if (from == to) {
            if (cost)
                diagonal_.insert(*cost);
        } else if (!cost) {
            first_gap_ = gaps_++ == 0 ? place.source() : first_gap_;
        } else {
            costs_.set(from, to, std::move(*cost));
        }
    }

    bool has_uneven_diagonal() const { return diagonal_.size() > 1; }

    CostMatrix finish(Text& text, JsonValue place)
    {
        if (gaps_ > 0)
            text.notice(first_gap_, fmt::format("an entry without a number is read as no arc ({} in all)", gaps_));
        if (has_uneven_diagonal())
            text.notice(place.source(), "the diagonal is not 0, and is ignored; the rows and the columns must be the "
                                        "same places in the same order");
        return std::move(costs_);
    }

private:
    CostMatrix costs_;
    std::set<Rational> diagonal_;
    std::string_view first_gap_;
    std::size_t gaps_ = 0;
};

/// The object that a routing service writes for one pair of vertices.
struct PairObject {
    int from;
    int to;
    JsonValue object;
};

constexpr std::array<std::string_view, 3> origin_keys = {"originIndex", "origin_index", "from_index"};
constexpr std::array<std::string_view, 3> destination_keys = {"destinationIndex", "destination_index", "to_index"};

PairObject placed_pair(JsonValue object, int from, int to, int n)
{
    auto const index = [&](std::span<std::string_view const> keys, int otherwise) {
        auto const value = object.find_any(keys);
        return value ? value->integer(0, n - 1) : otherwise;
    };
    return {index(origin_keys, from), index(destination_keys, to), object};
}

std::vector<PairObject> pairs_in_rows(JsonValue rows)
{
    int const n = checked_order(rows, rows.size());
    std::vector<PairObject> pairs;
    for (int from = 0; auto const entry : rows) {
        auto const row = entry.is_list() ? entry : entry["elements"];
        require_square_row(row, n);
        for (int to = 0; auto const object : row)
            pairs.push_back(placed_pair(object, from, to++, n));
        ++from;
    }
    return pairs;
}

/// Google's Routes API writes them in any order, and leaves out an index that is 0.
std::vector<PairObject> pairs_by_index(JsonValue list)
{
    return mapped(list, [](JsonValue object) { return placed_pair(object, 0, 0, limits::matrix_vertices); });
}

/// The number of vertices. A missing pair is a sign of a cut file or of other origins than destinations, not of no arc.
int require_each_pair_once(JsonValue list, std::vector<PairObject> const& pairs)
{
    int n = 1;
    for (auto const& pair : pairs)
        n = std::max({n, pair.from + 1, pair.to + 1});
    if (n == 1)
        list.fail(R"(is no matrix: it needs two or more rows, or objects with "originIndex" and "destinationIndex")");
    std::set<std::pair<int, int>> seen;
    for (auto const& [from, to, object] : pairs)
        if (!seen.emplace(from, to).second)
            object.fail(fmt::format("is a second entry from {} to {}", from, to));
    for (int from = 0; from < n; ++from)
        for (int to = 0; to < n; ++to)
            if (from != to && !seen.contains({from, to}))
                list.fail(fmt::format("has no entry from {} to {}, but the matrix must be square and whole", from, to));
    return n;
}

/// Throws InputError if the service failed, since it then does not know whether there is a route.
bool reports_route(JsonValue object)
{
    if (auto const status = object.find("status"); status && status->is_object()) {
        if (auto const code = status->find("code"); code && code->number() != 0)
            status->fail("reports an error, so the cost is unknown");
    } else if (status && status->text() == "ZERO_RESULTS") {
        return false;
    } else if (status && status->text() != "OK") {
        status->fail(fmt::format("is {}, so the cost is unknown", quoted_text(status->text())));
    }
    auto const condition = object.find("condition");
    return !condition || condition->text() == "ROUTE_EXISTS";
}

/// A number, {"value": 160} or "160s".
std::optional<Rational> cost_of_pair(JsonValue object, std::string const& key)
{
    if (!reports_route(object))
        return std::nullopt;
    bool const omits_zero = key == "distanceMeters" && (object.find("condition") || object.find("duration"));
    if (omits_zero && !object.find(key))
        return 0;
    auto const value = object[key].is_object() ? object[key]["value"] : object[key];
    if (is_absent(value))
        return std::nullopt;
    return value.cost("s");
}

} // namespace

bool is_absent(JsonValue value)
{
    if (char const first = value.source().front(); '0' <= first && first <= '9')
        return false;
    if (value.is_string())
        return is_placeholder(value.text());
    auto const atom = value.atom();
    bool const has_module = atom.starts_with("np.") || atom.starts_with("numpy.") || atom.starts_with("math.");
    return is_placeholder(has_module ? atom.substr(atom.find('.') + 1) : atom);
}

Rational read_amount(JsonValue value, std::string_view kind)
{
    auto amount = value.number();
    if (amount < 0)
        value.fail(fmt::format("is {}, but a {} cannot be negative", amount.str(), kind));
    return amount;
}

bool has_rows(JsonValue value)
{
    return value.is_list() && value.begin() != value.end() && (*value.begin()).is_list();
}

bool is_large_square(JsonValue value)
{
    return has_rows(value) && value.size() > longest_tuple && value.size() == (*value.begin()).size();
}

bool is_named_matrix(std::string_view key, JsonValue value)
{
    return has_rows(value) && measure_of(key) != Measure::unknown;
}

CostMatrix read_number_rows(Text& text, JsonValue rows)
{
    int const n = checked_order(rows, rows.size());
    for (auto const row : rows)
        require_square_row(row, n);
    PairCosts costs(n);
    for (int from = 0; auto const row : rows) {
        for (int to = 0; auto const entry : row) {
            std::optional<Rational> cost;
            if (!is_absent(entry))
                cost = from == to ? entry.number() : entry.cost();
            costs.set(from, to++, entry, std::move(cost));
        }
        ++from;
    }
    if (n <= longest_tuple && costs.has_uneven_diagonal())
        rows.fail("may be a list of points or edges; if it is a matrix, write 0 on its diagonal");
    return costs.finish(text, rows);
}

CostMatrix read_named_matrix(Text& text, JsonValue object, std::string_view weight)
{
    auto const members = object.members();
    std::set<std::string> keys;
    for (auto const& [key, value] : members)
        if (is_named_matrix(key, value) || (key == weight && has_rows(value)))
            keys.insert(key);
    if (keys.empty())
        for (auto const& [key, value] : members)
            if (is_large_square(value))
                keys.insert(key);
    return read_number_rows(text, object[choose_cost_key(text, object, keys, weight)]);
}

CostMatrix read_pair_objects(Text& text, JsonValue list, std::string_view weight)
{
    bool const in_rows = has_rows(list) || (list.size() > 0 && (*list.begin()).find("elements"));
    auto const pairs = in_rows ? pairs_in_rows(list) : pairs_by_index(list);
    PairCosts costs(require_each_pair_once(list, pairs));
    std::set<std::string> keys;
    for (auto const& pair : pairs)
        for (auto const& [key, value] : pair.object.members())
            if (measure_of(key) != Measure::unknown || key == weight)
                keys.insert(key);
    auto const key = choose_cost_key(text, list, keys, weight);
    for (auto const& [from, to, object] : pairs)
        if (from != to || object.find(key))
            costs.set(from, to, object, cost_of_pair(object, key));
    return costs.finish(text, list);
}

} // namespace routecert
