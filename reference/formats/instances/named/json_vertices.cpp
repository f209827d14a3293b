#include "formats/instances/named/json_vertices.hpp"

#include "base/limits.hpp"
#include "base/wording.hpp"
#include "formats/parts/labels.hpp"
#include "model/fields.hpp"
#include "routecert/errors.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace routecert {

namespace {

std::string id_text(JsonValue id)
{
    return id.is_string() ? id.text() : id.number().str();
}

/// Any number may be given as a string.
std::optional<std::int64_t> id_number(JsonValue id)
{
    try {
        return Rational::parse(id_text(id)).to_int64();
    } catch (InputError const&) {
        return std::nullopt;
    }
}

bool links_count_from_zero(JsonValue links, int n)
{
    for (auto const link : links)
        for (auto const* const key : {"from", "to"})
            if (auto const end = link.find(key); end && (end->is_string() || end->is_number()))
                if (auto const number = id_number(*end); !number || *number < 0 || *number >= n)
                    return false;
    return true;
}

/// Each once, in the order in which they appear.
std::vector<JsonValue> ends_of_links(JsonValue links)
{
    std::vector<JsonValue> ids;
    std::set<std::string> seen;
    for (auto const link : links)
        for (auto const* const key : {"from", "to"})
            if (seen.insert(id_text(link[key])).second)
                ids.push_back(link[key]);
    return ids;
}

} // namespace

JsonVertices::JsonVertices(Text const& text, JsonValue root)
{
    auto const labels = root.find("labels");
    auto const links = root.find("links");
    if (root.find("n") || (!labels && !links))
        count_ = root["n"].integer(1, limits::vertices);
    if (labels) {
        auto const ids = labels->entries();
        if (count_ != 0 && std::ssize(ids) != count_)
            labels->fail(fmt::format("has length {}, but n is {}", ids.size(), count_));
        take_ids(text, ids);
    } else if (links && (count_ == 0 || !links_count_from_zero(*links, count_))) {
        take_ids_of_links(text, root);
    }
}

void JsonVertices::take_ids_of_links(Text const& text, JsonValue root)
{
    auto ids = ends_of_links(root["links"]);
    if (count_ != 0 && std::ssize(ids) != count_)
        return; // then an end is wrong, and its link will say so
    bool const are_numbers = std::ranges::all_of(ids, [](JsonValue id) { return id_number(id).has_value(); });
    if (are_numbers)
        std::sort(ids.begin(), ids.end(), [](JsonValue a, JsonValue b) { return id_number(a) < id_number(b); });
    auto const refuse_if_unordered = [&](std::string_view key) {
        if (auto const list = root.find(key); list && !are_numbers)
            list->fail(R"(needs the order of the vertices; list their ids in "labels")");
    };
    for (auto const& field : instance_fields())
        if (field.kind == FieldKind::amounts)
            refuse_if_unordered(field.key);
    refuse_if_unordered("coordinates");
    take_ids(text, ids);
}

void JsonVertices::take_ids(Text const& text, std::vector<JsonValue> const& ids)
{
    if (ids.empty() || ids.size() > limits::vertices)
        text.fail(fmt::format("the file names {} vertices, but must have from 1 to {}", ids.size(), limits::vertices));
    std::vector<Label> labels;
    for (auto const id : ids) {
        by_id_.emplace(id_text(id), static_cast<int>(labels.size()));
        labels.push_back({id_text(id), id.source()});
    }
    numbering_ = numbering_of(text, labels);
    count_ = static_cast<int>(ids.size());
}

int JsonVertices::vertex(JsonValue id) const
{
    if (by_id_.empty() && id.is_string() && !id_number(id))
        id.fail(fmt::format(R"(is {}, but the vertices are 0 to {}; list other ids in "labels")",
                            quoted_text(id.text()), count_ - 1));
    if (by_id_.empty())
        return id.integer(0, count_ - 1);
    auto const found = by_id_.find(id_text(id));
    if (found == by_id_.end())
        id.fail(fmt::format("is {}, which is not the id of a vertex", quoted_text(id_text(id))));
    return found->second;
}

} // namespace routecert
