/// How a rule is enforced. A rule's name is a string literal at the place that enforces it.
#pragma once

#include "routecert/check.hpp"
#include <concepts>
#include <cstddef>
#include <string>
#include <string_view>

namespace routecert::checker {

/// Thrown at the first broken rule.
struct Failure {
    Outcome outcome;
    std::string rule;
    std::string message;
};

/// Untrusted text as printable ASCII, with the middle left out if it has more than `length` bytes.
std::string excerpt(std::string_view text, std::size_t length = 60);

/// Text from the file. It reaches a message only through `excerpt`.
struct Quoted {
    std::string_view text;
};

/// The parts of a message. Numbers and places in the file have their own overloads.
inline std::string describe(std::string_view words)
{
    return std::string(words);
}
inline std::string describe(Quoted quoted)
{
    return std::string(1, '"').append(excerpt(quoted.text)) + '"';
}
std::string describe(std::integral auto count)
{
    return std::to_string(count);
}

template <class... Parts>
[[noreturn, gnu::cold, gnu::noinline]] void fail(Outcome outcome, char const* rule, Parts const&... message)
{
    std::string text;
    ((text += describe(message)), ...);
    throw Failure{outcome, rule, text};
}

/// Rejects the certificate unless the statement holds. The message is put together only on failure.
template <Outcome otherwise = Outcome::rejected, class... Parts>
void require(bool holds, char const* rule, Parts const&... message)
{
    if (!holds)
        fail(otherwise, rule, message...);
}

/// `require<malformed>` is for rules without which the file is no certificate at all.
constexpr auto malformed = Outcome::malformed;

} // namespace routecert::checker
