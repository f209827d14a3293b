/// An option, as a row of the one table from which flags, help, range errors and Python's keywords follow.
#pragma once

#include "base/integer_text.hpp"
#include "options/values.hpp"

#include <span>
#include <tuple>
#include <variant>

namespace routecert {

struct Option {
    /// A switch is 0 or 1, and a choice is its place in the list.
    using Value = std::variant<Rational, std::string, std::vector<std::string>>;

    /// `off` is a switch that is on by default. Its flag begins with "no-".
    enum class Form { on, off, integer, number, choice, text, vertex, vertices };

    struct Kind {
        Form form;
        std::string_view placeholder; ///< what the help calls the value; a choice without one lists its choices
        std::optional<Rational> least;
        std::optional<Rational> most;
        bool is_positive = false;
        bool may_be_percent = false;
        std::span<std::string_view const> choices;
        std::string_view or_word; ///< may stand in place of a value, and then leaves the field as it is
        void (*on_word)(OptionValues&) = nullptr;
    };

    /// A member of OptionValues, or of one of its parts.
    class Field {
        static auto parts(auto& all) { return std::tie(all, all.search, all.reading, all.solution, all.fuzzing); }

    public:
        Field() = default;
        template <class Owner, class Type>
        Field(Type Owner::*member)
            : get([=](OptionValues const& all) { return read(std::get<Owner const&>(parts(all)).*member); }),
              set([=](OptionValues& all, Value const& value) { write(std::get<Owner&>(parts(all)).*member, value); })
        {
        }

        std::function<std::optional<Value>(OptionValues const&)> get;
        std::function<void(OptionValues&, Value const&)> set;

    private:
        template <class Type>
        static std::optional<Value> read(Type const& field)
        {
            if constexpr (requires { field.has_value(); })
                return field ? read(*field) : std::nullopt;
            else if constexpr (std::is_enum_v<Type>)
                return Rational(static_cast<int>(field));
            else
                return Value(field);
        }

        template <class Type>
        static void write(Type& field, Value const& value)
        {
            if constexpr (requires { field.has_value(); })
                write(field.emplace(), value);
            else if constexpr (std::is_class_v<Type>)
                field = std::get<Type>(value);
            else
                field = static_cast<Type>(parse_integer<std::uint64_t>(std::get<Rational>(value).str()).value());
        }
    };

    std::string_view name;
    Kind kind;
    Field field;
    std::vector<std::string_view> commands; ///< "read" stands for all that read an instance
    std::string_view help;
    std::vector<std::string_view> also_tried; ///< other names that users try, and are then told this one

    bool is_switch() const { return kind.form == Form::on || kind.form == Form::off; }
    std::string flag() const;    ///< "--time-limit"
    std::string keyword() const; ///< "time_limit"

    /// From the word after the flag, if it takes one, unless the value is a list. Throws InputError.
    Value parse(std::string_view text) const;
    /// The reverse, for what the field holds. It is empty if the field is.
    std::string text(OptionValues const& values) const;
    /// Throws InputError if the value is out of range.
    void set(OptionValues& values, Value const& value) const;
};

/// In the order of the help. A name has several rows where it means something else to each command.
std::span<Option const> all_options();
std::vector<Option const*> options_of(std::string_view command);

/// For callers in C++, who set the fields themselves. Throws InputError.
void require_in_range(OptionValues const& values, std::string_view command);

} // namespace routecert
