/// How an instance in JSON refers to its vertices: by their numbers from 0, or by ids of its own (docs/formats.md).
#pragma once

#include "formats/json/json_document.hpp"
#include "routecert/instance.hpp"

#include <map>

namespace routecert {

class JsonVertices {
public:
    /// Takes the ids from "labels", or from the links if those do not count from 0.
    JsonVertices(Text const& text, JsonValue root);

    int count() const { return count_; }
    Numbering const& numbering() const { return numbering_; }
    int vertex(JsonValue id) const;

private:
    void take_ids_of_links(Text const& text, JsonValue root);
    void take_ids(Text const& text, std::vector<JsonValue> const& ids);

    int count_ = 0;
    Numbering numbering_;
    std::map<std::string, int> by_id_; ///< empty if the vertices count from 0
};

} // namespace routecert
