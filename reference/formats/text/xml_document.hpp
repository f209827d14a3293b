/// An XML file whose elements know their lines. Every method throws InputError if the element is not as it asks.
#pragma once

#include "formats/text/text.hpp"

#include <pugixml.hpp>

namespace routecert {

/// Whether `content` is meant as XML, though it may be damaged. A cell such as "<NA>" begins none.
bool looks_like_xml(std::string_view content);

class XmlDocument {
public:
    using Element = pugi::xml_node;

    explicit XmlDocument(Text& text);

    /// The parent of the outermost element.
    Element top() const { return document_; }
    /// The text from `element` to the end of the file.
    std::string_view source(Element element) const;

    /// Refuses any other content, since it may change the problem.
    void allow_only(Element parent, std::vector<std::string_view> const& names) const;
    /// The only child of that name, or a null element.
    Element find(Element parent, char const* name) const;
    Element require(Element parent, char const* name) const;
    /// The element's value, with CDATA and references resolved and no blanks around it, as a piece of the text.
    std::string_view word(Element element) const;
    /// The same of any element or a null one, without what its children hold.
    static std::string characters(Element element);

private:
    Text& text_;
    pugi::xml_document document_;
};

} // namespace routecert
