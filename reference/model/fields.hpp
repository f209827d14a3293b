/// The fields of an instance that only some problems have. Validation, JSON, comparison, posing, the Python binding,
/// the certificate's version and the loss of the factor all follow from the rows in fields.cpp.
#pragma once

#include "routecert/instance.hpp"

#include <span>
#include <variant>

namespace routecert {

/// A set of problems.
class Problems {
public:
    constexpr Problems() = default;
    constexpr Problems(std::initializer_list<Problem> members)
    {
        for (auto const problem : members)
            bits_ |= 1U << static_cast<int>(problem);
    }

    void add(Problems others) { bits_ |= others.bits_; }
    bool has(Problem problem) const { return (bits_ & Problems{problem}.bits_) != 0; }
    std::vector<Problem> members() const;
    /// "atsp, steiner-cycle or rural-postman"
    std::string in_words() const;

private:
    unsigned bits_ = 0;
};

/// What a field holds, which values are valid, and their type in a FieldValue.
enum class FieldKind {
    flag,            ///< bool
    ends,            ///< Ends
    count,           ///< int, from 1
    vertex,          ///< int
    vertices,        ///< vector<int>, each once, in any order
    amount,          ///< Rational, from 0
    positive_amount, ///< Rational
    amounts,         ///< vector<Rational>, from 0, for each vertex
};

/// std::monostate stands for no value.
using FieldValue = std::variant<std::monostate, bool, Ends, int, std::vector<int>, Rational, std::vector<Rational>>;

/// The type that a FieldValue has for a member's, which may be an optional one.
template <class Type>
using ValueOf = typename decltype(std::optional(std::declval<Type>()))::value_type;

template <class Owner>
struct FieldOf {
    template <class... Types>
    using MemberOf = std::variant<Types Owner::*...>;

    std::string_view key; ///< in JSON, and in Python
    MemberOf<bool, std::optional<Ends>, int, std::optional<int>, std::vector<int>, Rational, std::optional<Rational>,
             std::vector<Rational>>
        member;
    FieldKind kind;
    Problems taken_by;
    Problems needed_by; ///< then the member is no std::optional

    std::string_view name;             ///< of the whole: "atsp takes no demands at vertices"
    std::string_view noun;             ///< of one value: "the demand of vertex 3"; by default the bare key
    std::string_view with;             ///< what a comparison says of a flag that is set, or of a vertex that is listed
    std::string_view without = "none"; ///< and of one that is not, or of no value

    int version = 1;               ///< of the oldest certificate that can state it
    std::string_view voids_factor; ///< why no factor holds with it; empty if one does
    /// Of a list of vertices that may say more than matters: the part that does.
    std::vector<int> (*part_in_effect)(Owner const&) = nullptr;

    FieldValue get(Owner const& owner) const;
    /// No value restores the default.
    void set(Owner& owner, FieldValue value) const;
    /// Whether it differs from the default.
    bool is_set(Owner const& owner) const;
    std::string subject() const { return noun.empty() ? std::string(key) : "the " + std::string(noun); }
};

using Field = FieldOf<Instance>;
using LinkField = FieldOf<Link>;
extern template struct FieldOf<Instance>;
extern template struct FieldOf<Link>;

/// In the order of their keys in a certificate. Two rows may have one key if no problem takes both.
std::span<Field const> instance_fields();
std::span<LinkField const> link_fields();

/// The problems that take a field with this key, of the instance or of its links.
Problems takers_of(std::string_view key);

/// Whether the solution is one walk through given tasks.
inline bool can_be_open(Problem problem)
{
    return takers_of("ends").has(problem);
}

/// Whether the field is set, or the problem needs it so that even its default is a value.
inline bool has_field(Instance const& instance, Field const& field)
{
    return field.is_set(instance) || field.needed_by.has(instance.problem);
}

/// What a certificate says of the field: no value if it leaves the key out.
FieldValue stated_value(Instance const& instance, Field const& field);

/// The oldest version of the certificate that can state the instance.
int certificate_version(Instance const& instance);

/// The first field of the instance with which no factor holds, or null.
Field const* field_without_factor(Instance const& instance);

} // namespace routecert
