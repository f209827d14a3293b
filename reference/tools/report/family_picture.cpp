/// A family as an icicle: each set is a box above the sets inside it, as wide as they are worth together with it.
#include "base/lists.hpp"
#include "tools/report/family.hpp"
#include "tools/report/markup.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <tuple>

namespace routecert::report {

namespace {

constexpr std::size_t listed_sets = 5;
constexpr std::size_t most_drawn_sets = 300;

std::string paint(WeightedSet const& set)
{
    if (set.crosses)
        return "crossing";
    return set.members.size() == 1 ? "single" : "proved";
}

/// In hundredths of the picture's width.
struct Box {
    double left = 0;
    double own = 0;
    double width = 0;
};

std::vector<Box> boxes_of(Family const& family, Rational const& whole)
{
    std::vector<Box> boxes(family.sets.size());
    for (auto index = family.positive.rbegin(); index != family.positive.rend(); ++index) {
        auto const& set = family.sets[*index];
        boxes[*index].own = drawn_share(set.worth(), whole);
        boxes[*index].width += boxes[*index].own;
        if (set.parent != no_set)
            boxes[set.parent].width += boxes[*index].width;
    }
    auto order = family.positive;
    std::ranges::stable_sort(order, {}, [&](int index) {
        return std::tuple(family.sets[index].depth, family.sets[index].crosses, -boxes[index].width);
    });
    std::vector<double> next(boxes.size() + 1); // where the next set inside each begins, after the top level
    for (int const index : order) {
        auto& place = next[family.sets[index].parent + 1];
        boxes[index].left = place;
        place += boxes[index].width;
        next[index + 1] = boxes[index].left + boxes[index].own;
    }
    return boxes;
}

/// Sets that are too narrow to draw. They lie side by side, and the box covers them with all that is inside them.
struct MergedBox {
    double left = 100;
    double width = 0;
    int depth = 0;
    std::size_t sets = 0;
};

/// The widest sets. A set is no wider than its parent and comes after it, so the parent is drawn too.
std::vector<bool> drawn_sets(Family const& family, std::vector<Box> const& boxes)
{
    auto order = family.positive;
    std::ranges::stable_sort(order, std::greater(), [&](int index) { return boxes[index].width; });
    order.resize(std::min(order.size(), most_drawn_sets));
    std::vector<bool> is_drawn(boxes.size());
    for (int const index : order)
        is_drawn[index] = true;
    return is_drawn;
}

/// One for each drawn parent. At the top level, sets that cross stand apart and get another.
std::vector<MergedBox> merged_boxes(Family const& family, std::vector<Box> const& boxes,
                                    std::vector<bool> const& is_drawn)
{
    std::vector<MergedBox> merged;
    std::map<std::pair<int, bool>, std::size_t> place_below;
    std::vector<std::size_t> place_of_set(boxes.size());
    for (int const index : family.positive) {
        if (is_drawn[index])
            continue;
        auto const& set = family.sets[index];
        if (set.parent != no_set && !is_drawn[set.parent]) {
            place_of_set[index] = place_of_set[set.parent];
        } else {
            auto const [entry, is_new] = place_below.try_emplace({set.parent, set.crosses}, merged.size());
            if (is_new)
                merged.push_back({.depth = set.depth});
            place_of_set[index] = entry->second;
            auto& box = merged[entry->second];
            box.left = std::min(box.left, boxes[index].left);
            box.width += boxes[index].width;
        }
        ++merged[place_of_set[index]].sets;
    }
    return merged;
}

/// The inside of a box. The label is left out where it does not fit.
std::string box_shapes(Box const& box, std::string const& label, double step)
{
    std::string html = box.own < box.width ? "<rect class='inside' width='100%' height='100%'/>" : "";
    html += fmt::format("<rect width='{:.2f}%' height='100%'/>", box.width > 0 ? 100 * box.own / box.width : 0);
    if (box.width > 0.5)
        html += "<line y2='100%'/>";
    if (double const needed = 1.2 + 0.9 * static_cast<double>(label.size()); step >= 16 && box.width > needed)
        html += fmt::format("<text{} x='5' y='50%'>{}</text>", box.width < 2.4 * needed ? " class='wide'" : "", label);
    return html;
}

std::string icicle(Family const& family, Nodes const& nodes, Rational const& whole)
{
    auto const boxes = boxes_of(family, whole);
    auto const is_drawn = drawn_sets(family, boxes);
    auto const merged = merged_boxes(family, boxes, is_drawn);
    int levels = 1;
    for (int const index : family.positive)
        levels = std::max(levels, is_drawn[index] ? family.sets[index].depth + 1 : 0);
    for (auto const& box : merged)
        levels = std::max(levels, box.depth + 1);
    double const step = std::clamp(360.0 / levels, 1.0, 40.0);
    auto html = fmt::format("<svg class='family' height='{:.0f}' role='img' aria-label='The sets, nested and sized "
                            "by their weights'>\n",
                            step * levels);
    auto const draw = [&](Box const& box, int depth, std::string const& colour, std::string const& title,
                          std::string const& label) {
        // A nested svg has its own percentages.
        html +=
            fmt::format("<svg class='{}' x='{:.3f}%' y='{:.1f}' width='{:.3f}%' height='{:.1f}'>"
                        "<title>{}</title>{}</svg>\n",
                        colour, box.left, step * depth, box.width, step * 0.92, title, box_shapes(box, label, step));
    };
    for (int const index : family.positive)
        if (auto const& set = family.sets[index]; is_drawn[index])
            draw(boxes[index], set.depth, paint(set), nodes.list(set.members) + ": y = " + set.y.str(),
                 set.members.size() == 1 ? nodes.names.at(set.members[0]) : nodes.count(set.members.size()));
    for (auto const& [left, width, depth, sets] : merged)
        draw({left, width, width}, depth, "merged", counted(sets, "more set"), counted(sets, "more set"));
    return html + "</svg>\n";
}

std::string keys(Family const& family, Nodes const& nodes)
{
    std::string html;
    for (auto const& [kind, meaning] :
         {std::pair("proved", "larger sets"), std::pair("single", nodes.are_tasks ? "single tasks" : "single vertices"),
          std::pair("crossing", "sets that cross another")}) {
        Rational worth;
        for (int const index : family.positive)
            if (paint(family.sets[index]) == kind)
                worth += family.sets[index].worth();
        if (worth > 0)
            html += key(kind, fmt::format("{}: {}", meaning, number(worth)));
    }
    return html;
}

std::string heaviest(Family const& family, Nodes const& nodes, Rational const& whole)
{
    auto order = family.positive;
    std::ranges::stable_sort(order, std::greater(), [&](int index) { return family.sets[index].worth(); });
    order.resize(std::min(order.size(), listed_sets));
    std::vector<Row> rows;
    for (int const index : order) {
        auto const& set = family.sets[index];
        rows.push_back({key(paint(set), nodes.list(set.members)) +
                            (set.routes == 1 ? "" : "<span class='note'>needs " + set.routes.str() + " routes</span>"),
                        right + std::to_string(set.members.size()), right + number(set.y), right + number(set.worth()),
                        right + percent(set.worth(), whole)});
    }
    return table(
        {fmt::format("Heaviest of {}", counted(family.positive.size(), "set")), "\tSize", "\ty", "\tAdds", "\tShare"},
        rows);
}

} // namespace

std::string family_picture(Family const& family, Nodes const& nodes)
{
    if (family.positive.empty())
        return note("No set has a positive weight, so there is nothing to draw.");
    auto const whole = sum_over(family.positive, [&](int index) { return family.sets[index].worth(); });
    std::string how = "Each box is a set, with the sets inside it below. Its solid part is as wide as what the set "
                      "itself adds, so the solid parts together span the picture.";
    if (std::ranges::any_of(family.sets, &WeightedSet::crosses))
        how += " These sets are not laminar: one that crosses a set at least as large stands apart, at the right.";
    if (family.positive.size() > most_drawn_sets)
        how += fmt::format(" Only the {} widest have a box of their own. Grey boxes stand for the other {}, which the "
                           "sums in the key include.",
                           most_drawn_sets, family.positive.size() - most_drawn_sets);
    if (whole != family.total)
        how += fmt::format(" A vertex that is visited exactly once may have y &lt; 0. Those add {} and are not drawn; "
                           "shares are of the rest, {}.",
                           number(family.total - whole), number(whole));
    return "<figure>\n" + icicle(family, nodes, whole) + "<figcaption>" + keys(family, nodes) +
           "</figcaption>\n</figure>\n" + note(how) + heaviest(family, nodes, whole);
}

} // namespace routecert::report
