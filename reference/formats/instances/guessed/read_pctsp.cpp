/// Prize-collecting instances, in the format of the files of Chaves and Lorena,
/// which has no keywords (docs/formats.md).
#include "base/limits.hpp"
#include "formats/parts/instance_text.hpp"
#include "formats/parts/matrix_entries.hpp"
#include "formats/text/words.hpp"

#include <fmt/core.h>

namespace routecert::readers::pctsp {

/// Two rows more than a matrix, and then a diagonal of zeros.
bool recognises(InstanceText& text)
{
    auto content = text.content();
    auto const prizes = take_filled_line(content);
    auto const n = count_words(prizes);
    if (n < 2 || prizes.find_first_of(",;") != std::string_view::npos || count_words(take_filled_line(content)) != n)
        return false;
    for (std::size_t from = 0; from < n; ++from)
        for (std::size_t to = 0; to < n; ++to)
            if (auto const word = take_word(content);
                word.empty() || (from == to && word.find_first_not_of("0.") != std::string_view::npos))
                return false;
    return skip_blanks(content).empty();
}

Instance read(InstanceText& text, ReadOptions const& /*options*/)
{
    auto rest = text.content();
    auto prizes = take_filled_line(rest);
    auto const n = count_words(prizes);
    if (n > limits::matrix_vertices)
        text.fail(prizes, fmt::format("there are more than {} prizes, the limit", limits::matrix_vertices));
    if (auto const count = count_words(rest); count != n + n * n)
        text.fail(prizes, fmt::format("{0} prizes need {0} penalties and {1} costs after them, but {2} numbers follow",
                                      n, n * n, count));
    text.notice(prizes, "the prizes are not modelled: a tour has no quota to collect");
    while (!prizes.empty())
        text.number(take_word(prizes));

    Instance instance{.problem = Problem::prize_collecting, .n = static_cast<int>(n), .numbering = {.first = 1}};
    while (instance.penalties.size() < n)
        instance.penalties.push_back(text.amount(take_word(rest), "the penalty"));
    instance.costs.emplace(instance.n);
    for (int from = 0; from < instance.n; ++from)
        for (int to = 0; to < instance.n; ++to)
            read_entry(text, take_word(rest), from, to, instance);
    return instance;
}

} // namespace routecert::readers::pctsp
