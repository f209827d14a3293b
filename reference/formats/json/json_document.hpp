/// Reads JSON with exact numbers. The text is checked once, and a value is then only a place in it:
/// four bytes for each entry of a matrix. Every error names the line and the path, such as links[3].cost.
#pragma once

#include "formats/text/text.hpp"

#include <cstdint>
#include <optional>
#include <span>

namespace routecert {

class JsonValue;

enum class JsonDialect {
    strict,
    non_finite, ///< with Infinity and NaN, which Python writes
    printed,    ///< see printed_lists.hpp
};

class JsonDocument {
public:
    /// Throws InputError unless the text is one JSON value.
    explicit JsonDocument(Text const& text, JsonDialect dialect = JsonDialect::strict);

    JsonValue root() const;

private:
    friend class JsonValue;

    Text const& text_;
    /// Where each key and value begins in the text, in order. After the offset of a list or an object comes the
    /// position, in this vector, at which its content ends.
    std::vector<std::uint32_t> index_;
};

/// Each accessor throws InputError if the value is of another type.
class JsonValue {
public:
    bool is_null() const { return atom() == "null" || atom() == "None"; }
    bool is_number() const;
    bool is_string() const { return source().starts_with('"') || source().starts_with('\''); }
    bool is_list() const;
    bool is_object() const { return source().starts_with('{') && !is_list(); }

    /// How a number or a name such as null is spelt; empty for other values.
    std::string_view atom() const;
    bool boolean() const;
    std::string text() const;
    /// A JSON number, or a string that holds one or a fraction, and may end in `unit`.
    Rational number(std::string_view unit = {}) const;
    /// A number that Text::may_be_cost.
    Rational cost(std::string_view unit = {}) const;
    int integer(int least, int most) const;

    class Iterator;
    Iterator begin() const;
    Iterator end() const;
    std::size_t size() const;
    std::vector<JsonValue> entries() const;

    /// Refuses an object with any other key, or with a key twice.
    void allow_keys(std::span<std::string_view const> known) const;
    std::optional<JsonValue> find(std::string_view key) const;
    /// The value of the first of `keys` that the object has.
    std::optional<JsonValue> find_any(std::span<std::string_view const> keys) const;
    /// The keys and their values. Refuses an object with a key twice.
    std::vector<std::pair<std::string, JsonValue>> members() const;
    JsonValue operator[](std::string_view key) const;

    /// The text from this value to the end of the file.
    std::string_view source() const { return document_->text_.content().substr(document_->index_[position_]); }
    /// Throws InputError, as "file:line: path predicate".
    [[noreturn]] void fail(std::string_view predicate) const;

private:
    friend class JsonDocument;

    JsonValue(JsonDocument const& document, std::uint32_t position) : document_(&document), position_(position) {}

    bool has_content() const
    {
        return source().starts_with('[') || source().starts_with('{') || source().starts_with('(');
    }
    JsonValue first_inside() const { return {*document_, position_ + 2}; }
    JsonValue next() const { return {*document_, has_content() ? document_->index_[position_ + 1] : position_ + 1}; }
    bool contains(JsonValue other) const { return other.position_ < next().position_; }
    void require_type(bool holds, std::string_view wanted) const;
    std::string path() const;

    JsonDocument const* document_;
    std::uint32_t position_;
};

class JsonValue::Iterator {
public:
    explicit Iterator(JsonValue value) : value_(value) {}

    JsonValue operator*() const { return value_; }
    void operator++() { value_ = value_.next(); }
    bool operator==(Iterator const& other) const { return value_.position_ == other.value_.position_; }

private:
    JsonValue value_;
};

/// The content of a string, which is given with its quotes. An escape that JSON lacks stays as it is written.
std::string unescape_json(std::string_view quoted);

} // namespace routecert
