#include "formats/text/xml_document.hpp"

#include "base/wording.hpp"
#include "formats/text/words.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cstdint>

namespace routecert {

namespace {

/// Bounds the tree in memory. An instance within the limit on vertices needs far fewer.
constexpr std::ptrdiff_t most_tags_and_attributes = 1'000'000;

std::string described(pugi::xml_node element)
{
    return element == element.root() ? "the file" : "the element " + quoted_text(element.name());
}

bool is_element(pugi::xml_node node)
{
    return node.type() == pugi::node_element;
}

/// The parser would end the value at a reference to 0, and wrap one that is too large around to some other character.
void require_real_characters(Text const& text, std::string_view written)
{
    constexpr std::uint32_t last_code = 0x10FFFF;
    for (auto at = written.find("&#"); at != std::string_view::npos; at = written.find("&#", at + 1)) {
        bool const is_hexadecimal = written.substr(at).starts_with("&#x");
        auto const digits = written.substr(at + (is_hexadecimal ? 3 : 2));
        std::uint32_t code = 0; // stays so if the digits do not fit
        std::from_chars(digits.data(), digits.data() + digits.size(), code, is_hexadecimal ? 16 : 10);
        if (code == 0 || code > last_code)
            text.fail(digits, "invalid XML: a character reference names no character");
    }
}

} // namespace

bool looks_like_xml(std::string_view content)
{
    auto const has = [&](std::string_view mark) { return content.find(mark) != content.npos; };
    return skip_blanks(content).starts_with('<') && (has("<?") || has("<!") || has("</") || has("/>"));
}

XmlDocument::XmlDocument(Text& text) : text_(text)
{
    auto const content = text.content();
    if (std::ranges::count_if(content, [](char c) { return c == '<' || c == '='; }) > most_tags_and_attributes)
        text.fail(fmt::format("the file has more than {} tags and attributes, the limit", most_tags_and_attributes));
    constexpr auto with_blanks = pugi::parse_default | pugi::parse_ws_pcdata; // a blank parts two sections of CDATA
    auto const result = document_.load_buffer(content.data(), content.size(), with_blanks, pugi::encoding_utf8);
    if (!result)
        text.fail(content.substr(std::min<std::size_t>(result.offset, content.size())),
                  fmt::format("invalid XML: {}", result.description()));
}

std::string_view XmlDocument::source(Element element) const
{
    auto const content = text_.content();
    return content.substr(std::min<std::size_t>(element.offset_debug(), content.size()));
}

void XmlDocument::allow_only(Element parent, std::vector<std::string_view> const& names) const
{
    for (auto const child : parent.children()) {
        if (auto const stray = trim(child.value()); !stray.empty())
            text_.fail(source(child), described(parent) + " holds the text " + quoted_text(stray));
        if (is_element(child) && std::find(names.begin(), names.end(), child.name()) == names.end())
            text_.fail(source(child), "routecert does not read " + described(child) + " in " + described(parent));
    }
}

XmlDocument::Element XmlDocument::find(Element parent, char const* name) const
{
    auto const child = parent.child(name);
    if (auto const second = child.next_sibling(name); !second.empty())
        text_.fail(source(second), described(second) + " is given twice, but routecert models only one");
    return child;
}

XmlDocument::Element XmlDocument::require(Element parent, char const* name) const
{
    auto const child = find(parent, name);
    if (child.empty())
        text_.fail(source(parent), described(parent) + " lacks the element " + quoted_text(name));
    return child;
}

std::string_view XmlDocument::word(Element element) const
{
    for (auto const child : element.children())
        if (auto rest = source(child); child.type() == pugi::node_pcdata)
            require_real_characters(text_, take_until(rest, '<'));
    auto value = characters(element);
    if (value.empty() || !element.find_child(is_element).empty())
        text_.fail(source(element), described(element) + " must hold a value, and nothing else");
    return text_.keep_decoded(std::move(value), skip_blanks(source(element.first_child())));
}

std::string XmlDocument::characters(Element element)
{
    std::string joined;
    for (auto const child : element.children())
        joined += child.value();
    return std::string(trim(joined));
}

} // namespace routecert
