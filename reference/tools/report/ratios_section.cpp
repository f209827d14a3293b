/// The ratios of several certificates, as one strip of dots for each problem.
#include "exact/exact_text.hpp"
#include "tools/report/escape.hpp"
#include "tools/report/markup.hpp"
#include "tools/report/sections.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace routecert::report {

namespace {

constexpr int strip_height = 52;
constexpr int most_ticks = 5;

/// The least of 0.001, 0.002, 0.005, 0.01, ... with which the ticks span `range`.
Rational tick_step(Rational const& range)
{
    for (Rational decade(1, 1000);; decade *= 10)
        for (int const multiple : {1, 2, 5})
            if (decade * multiple * most_ticks >= range)
                return decade * multiple;
}

} // namespace

std::string ratios_section(std::span<Entry const> entries)
{
    std::map<std::string, std::vector<std::pair<Rational, std::string>>> strips;
    Rational highest = 1;
    auto left_out = entries.size();
    for (auto const& entry : entries) {
        if (!entry.facts || !entry.facts->ratio)
            continue;
        strips[problem_label(entry)].emplace_back(*entry.facts->ratio, entry.title);
        highest = std::max(highest, *entry.facts->ratio);
        --left_out;
    }
    if (strips.empty())
        return "";
    auto const step = tick_step(highest - 1);
    auto const ticks = std::max(((highest - 1) / step).ceil(), Rational(1));
    auto const place = [&](Rational const& ratio) { return 4 + 0.92 * drawn_share(ratio - 1, ticks * step); };

    auto const bottom = strip_height * strips.size();
    auto html = fmt::format("<figure><svg class='plot' height='{}' role='img' aria-label='The ratios by problem'>\n",
                            bottom + 24);
    for (int tick = 0; tick <= ticks; ++tick)
        html += fmt::format("<line x1='{0:.2f}%' x2='{0:.2f}%' y2='{1}'/><text class='tick' x='{0:.2f}%' y='{2}'>{3}"
                            "</text>\n",
                            place(1 + tick * step), bottom, bottom + 18, brief(1 + tick * step, Round::up));
    for (int top = 0; auto& [problem, dots] : strips) {
        html += fmt::format("<rect y='{}' width='100%' height='{}' rx='4'/><text x='4%' dx='8' y='{}'>{}</text>\n", top,
                            strip_height - 4, top + 16, problem);
        std::ranges::sort(dots);
        for (int i = 0; auto const& [ratio, title] : dots) // neighbours are staggered, so that equal ratios show
            html += fmt::format("<circle cx='{:.2f}%' cy='{}' r='5'><title>{}: {}</title></circle>\n", place(ratio),
                                top + 28 + 6 * (++i % 3), html_text(title), rounded_up(ratio));
        top += strip_height;
    }
    std::string how = "Each dot is a verified certificate, at its cost divided by its lower bound. At 1 it is optimal.";
    if (left_out > 0)
        how += fmt::format(" Not drawn: {} without a verified ratio.", counted(left_out, "file"));
    return section("Ratios", html + "</svg></figure>\n" + note(how));
}

} // namespace routecert::report
