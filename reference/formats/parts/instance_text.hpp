/// The text of an instance. If it is XML or JSON, it is parsed once, for all signatures and for the reader.
#pragma once

#include "formats/json/json_document.hpp"
#include "formats/json/printed_lists.hpp"
#include "formats/text/xml_document.hpp"
#include "routecert/formats.hpp"

#include <map>

namespace routecert {

class InstanceText : public Text {
public:
    using Text::Text;

    /// These two throw InputError if the text is not of that syntax.
    XmlDocument const& xml() { return xml_ ? *xml_ : xml_.emplace(*this); }
    JsonValue json(JsonDialect dialect) { return json_.try_emplace(dialect, *this, dialect).first->second.root(); }

    /// Throws InputError if the text is meant as XML, but is damaged.
    bool has_root_element(char const* name) { return looks_like_xml(content()) && !xml().top().child(name).empty(); }
    /// Whether the text is an object with that key, in JSON or as programs print it.
    bool has_root_key(std::string_view key)
    {
        try {
            return looks_like_printed_lists(content()) && json(JsonDialect::printed).find(key);
        } catch (InputError const&) {
            return false; // a list, or of another syntax, or damaged, which a guess will say
        }
    }

private:
    std::optional<XmlDocument> xml_;
    std::map<JsonDialect, JsonDocument> json_;
};

} // namespace routecert
