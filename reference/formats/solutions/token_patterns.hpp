/// The runs of tokens that mean something in free text, each with an example. read_listing.cpp says what they mean.
#pragma once

#include "formats/solutions/tokens.hpp"

#include <array>

namespace routecert {

/// The kinds that a token may have at one place of a pattern.
struct TokenKinds {
    unsigned bits = 0;

    constexpr TokenKinds(std::same_as<SolutionToken::Kind> auto... kinds) : bits((0U | ... | (1U << int(kinds)))) {}
    constexpr bool has(SolutionToken::Kind kind) const { return (bits & TokenKinds(kind).bits) != 0; }
};

using TokenPattern = std::initializer_list<TokenKinds>;

namespace patterns {

using enum SolutionToken::Kind;

/// Also the end of the line, unless that is left out.
constexpr TokenKinds all_but(TokenKinds kinds)
{
    kinds.bits = ~kinds.bits;
    return kinds;
}

constexpr TokenKinds anything = all_but({});
constexpr TokenKinds vertex = {number, label, depot};

// Headings
constexpr TokenPattern item_number = {number, close};                         // 1) 0 3 2
constexpr TokenPattern leading_number = {number, all_but(end)};               // 1. 0 3 2
constexpr TokenPattern vertex_as_key = {vertex, colon};                       // 1: [0, 3, 2]
constexpr TokenPattern depot_as_key = {depot, {colon, word}};                 // Depot: 0
constexpr TokenPattern call_as_key = {word, open, anything, anything, colon}; // Route(1): 0 3 2
constexpr TokenPattern unit = {open, word, close};                            // (km)

// Lists and their entries
constexpr TokenPattern empty_list = {open, close};                                             // []
constexpr TokenPattern two_vertices = {vertex, vertex, all_but(colon)};                        // 0 3
constexpr TokenPattern two_parted_vertices = {vertex, {comma, arrow}, vertex, all_but(colon)}; // 0 -> 3
constexpr TokenPattern titled_vertex = {word, number, all_but(colon)};                         // City 3
constexpr TokenPattern bare_amount = {{number, quantity}, all_but(colon)};                     // 151miles

// Notes after a vertex
constexpr TokenPattern number_note = {open, number, close};              // (12)
constexpr TokenPattern note_before_arrow = {open, number, close, arrow}; // (12) ->
constexpr TokenPattern word_note = {open, {word, depot}, close};         // (unused)
constexpr TokenPattern count_note = {open, hash, number, close};         // (#3), from LKH

// Calls and variables
constexpr TokenPattern call = {word, open};                                                  // Time(0,5)
constexpr TokenPattern call_of_number = {word, open, number, close};                         // np.int64(4)
constexpr TokenPattern call_of_list = {word, open, open};                                    // array([0, 3, 2])
constexpr TokenPattern variable = {word, open, number, comma, number, close, colon, number}; // x[0,3] = 1
constexpr std::array numbers_of_variable = {2, 4, 7}; // the places of its tail, head and value

} // namespace patterns

} // namespace routecert
