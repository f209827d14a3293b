#include "tools/report/route_map.hpp"

#include "base/lists.hpp"
#include "model/customers.hpp"
#include "tools/report/markup.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <span>

namespace routecert::report {

namespace {

constexpr double most_width = 720;
constexpr double least_width = 440;
constexpr double most_height = 560;
constexpr double margin = 36;
constexpr int most_labelled = 60;
constexpr std::size_t most_arrows = 200;
/// More routes share their elements, as the vertices of a crowded map do: a browser is slow with many thousands.
constexpr std::size_t most_single_routes = 100;
constexpr std::size_t route_colours = 8;

/// The data of a path.
struct Stroke {
    std::string data;
    int pen = -1; ///< the vertex where it ends
};

class Canvas {
public:
    Canvas(Instance const& instance, Layout const& layout, std::vector<std::vector<int>> const& walks)
        : points_(layout.points), labelled_(instance.n <= most_labelled), crowded_(is_crowded(instance)),
          radius_(labelled_ ? std::clamp(64 / std::sqrt(instance.n), 9.0, 18.0)
                            : std::clamp(50 / std::sqrt(instance.n), 0.6, 4.0))
    {
        double const scale = std::min((most_width - 2 * margin) / std::max(layout.extent.x, 0.01),
                                      (most_height - 2 * margin) / std::max(layout.extent.y, 0.01));
        width_ = std::max(layout.extent.x * scale + 2 * margin, least_width);
        height_ = layout.extent.y * scale + 2 * margin;
        for (auto& point : points_)
            point = {(width_ - layout.extent.x * scale) / 2 + point.x * scale, margin + point.y * scale};
        for (auto const& walk : walks)
            for (std::size_t i = 1; i < walk.size(); ++i)
                drawn_[{walk[i - 1], walk[i]}] = 0;
    }

    std::string opening() const
    {
        return fmt::format(
            "<svg class='map{}' viewBox='0 0 {:.0f} {:.0f}' font-size='{:.1f}' stroke-width='{}' role='img' "
            "aria-label='The routes of the solution'>\n",
            crowded_ ? " crowded" : "", width_, height_, radius_ * 1.1, labelled_ ? 2 : 1.2);
    }

    void line(int from, int to, Stroke& path) const
    {
        if (path.pen != from)
            path.data += 'M' + at(points_[from]);
        path.data += 'L' + at(points_[to]);
        path.pen = to;
    }

    /// Adds a step to the data of a path, and its arrowhead to that of another. Each further step between the same
    /// vertices bends more, so that none hides another. A crowded map has no room for that.
    void step(int from, int to, Stroke& path, std::string* arrows)
    {
        auto const start = points_[from];
        auto const end = points_[to];
        int const earlier = std::min(drawn_[{from, to}]++, 6);
        if (from == to) {
            path.data += fmt::format("M{0}a{1:.1f} {1:.1f} 0 1 1 .1 0", at(start), radius_ + 3 + 2 * earlier);
            return;
        }
        double const length = std::max(std::hypot(end.x - start.x, end.y - start.y), 1e-9);
        Point const along = {(end.x - start.x) / length, (end.y - start.y) / length};
        auto const beside_middle = [&](double ahead, double aside) {
            return at({(start.x + end.x) / 2 + ahead * along.x - aside * along.y,
                       (start.y + end.y) / 2 + ahead * along.y + aside * along.x});
        };
        double const bend = crowded_ ? 0 : radius_ * ((drawn_.contains({to, from}) ? 0.45 : 0) + 0.7 * earlier);
        if (crowded_)
            line(from, to, path);
        else
            path.data += 'M' + at(start) + 'Q' + beside_middle(0, 2 * bend) + ' ' + at(end);
        if (double const size = std::max(radius_ / 2, crowded_ ? 2.0 : 4.0); arrows != nullptr)
            *arrows += 'M' + beside_middle(size, bend) + 'L' + beside_middle(-size, bend + 0.75 * size) + 'L' +
                       beside_middle(-size, bend - 0.75 * size) + 'Z';
    }

    std::string vertex(int index, std::string_view kind) const
    {
        auto const [x, y] = points_[index];
        auto html = fmt::format("<g class='{}'><title>{}</title>", kind, index);
        if (double const half = std::max(radius_, 5.0); kind == "depot")
            html += fmt::format("<rect x='{0:.1f}' y='{1:.1f}' width='{2}' height='{2}' rx='2'/>", x - half, y - half,
                                2 * half);
        else
            html += fmt::format("<circle cx='{:.1f}' cy='{:.1f}' r='{:.1f}'/>", x, y, radius_);
        if (labelled_)
            html += fmt::format("<text x='{:.1f}' y='{:.1f}'>{}</text>", x, y, index);
        return html + "</g>\n";
    }

    /// The vertices that are served as a single path, whose round caps are the dots.
    std::string dots(std::span<std::string_view const> kinds) const
    {
        std::string data;
        for (std::size_t index = 0; index < kinds.size(); ++index)
            if (kinds[index] == "stop")
                data += 'M' + at(points_[index]) + "h0";
        return fmt::format("<path class='stop' stroke-width='{:.1f}' d='{}'/>\n", 2 * radius_, data);
    }

    /// A ring around the vertex, which is a diamond for the last one, so that they differ without colour and when they
    /// are the same vertex.
    std::string ends(int first, int last) const
    {
        double const ring = radius_ + 4;
        double const corner = 1.5 * ring;
        return fmt::format(
            "<g class='first'><title>start: {0}</title><circle cx='{1:.1f}' cy='{2:.1f}' r='{3:.1f}'/></g>\n"
            "<g class='last'><title>end: {4}</title><path d='M{5}m0 -{6:.1f}l{6:.1f} {6:.1f} -{6:.1f} {6:.1f} -{6:.1f} "
            "-{6:.1f}Z'/></g>\n",
            first, points_[first].x, points_[first].y, ring, last, at(points_[last]), corner);
    }

private:
    static std::string at(Point point) { return fmt::format("{:.1f} {:.1f}", point.x, point.y); }

    std::vector<Point> points_;
    bool labelled_;
    bool crowded_;
    double radius_;
    double width_ = 0;
    double height_ = 0;
    std::map<std::pair<int, int>, int> drawn_; ///< for each step of the walks, how often it has been drawn
};

/// The CSS class of each vertex.
std::vector<std::string_view> vertex_kinds(Instance const& instance, std::vector<Route> const& routes)
{
    bool const all_count = instance.problem == Problem::atsp || instance.problem == Problem::cycle_cover ||
                           instance.problem == Problem::prize_collecting || !instance.revisits;
    auto const is_served = needs_service(instance);
    std::vector<std::string_view> kinds(instance.n, "off");
    for (auto const& route : routes)
        for (int const vertex : route.vertices)
            kinds[vertex] = all_count || is_served[vertex] ? "stop" : "passed";
    for (int const terminal : instance.terminals)
        kinds[terminal] = "stop";
    if (instance.has_fleet())
        kinds[instance.depot] = "depot";
    return kinds;
}

/// Each route is a group of its own, or if there are very many, each colour is.
std::string drawn_routes(Instance const& instance, std::vector<Route> const& routes, bool has_link_tasks,
                         Canvas& canvas)
{
    auto const steps = sum_over(routes, &Route::steps);
    auto const stride = steps / most_arrows + 1;
    bool const are_single = routes.size() <= most_single_routes;
    auto const groups = are_single ? routes.size() : route_colours;
    std::string html;
    for (std::size_t group = 0; group < groups; ++group) {
        Stroke serving;
        Stroke travel;
        std::string arrows;
        std::size_t drawn = 0;
        for (auto index = group; index < routes.size(); index += groups) {
            auto const& route = routes[index];
            for (std::size_t i = 0; i < route.serving.size(); ++i)
                canvas.step(route.vertices[i], route.vertices[i + 1], route.serving[i] ? serving : travel,
                            drawn++ % stride == 0 ? &arrows : nullptr);
        }
        auto title = std::to_string(group + 1);
        if (!are_single)
            title += fmt::format(", {}, …", group + 1 + groups);
        else if (instance.has_fleet())
            title += ": load " + routes[group].load.str();
        html += fmt::format("<g class='route {}'><title>{}</title><path class='{}' d='{}'/><path class='serving' "
                            "d='{}'/><path class='arrows' d='{}'/></g>\n",
                            route_paint(group), title, has_link_tasks ? "travel" : "walk", travel.data, serving.data,
                            arrows);
    }
    return html;
}

/// The depot comes last, so that nothing hides it.
std::string drawn_vertices(Instance const& instance, std::vector<std::string_view> const& kinds, Canvas const& canvas)
{
    std::string html;
    if (is_crowded(instance))
        html = canvas.dots(kinds);
    else
        for (int vertex = 0; vertex < instance.n; ++vertex)
            if (kinds[vertex] != "depot")
                html += canvas.vertex(vertex, kinds[vertex]);
    return instance.has_fleet() ? html + canvas.vertex(instance.depot, "depot") : html;
}

std::string keys(std::vector<std::string_view> const& kinds, bool has_link_tasks)
{
    if (!has_link_tasks && std::ranges::count(kinds, std::string_view("stop")) == std::ssize(kinds))
        return "";
    std::string html;
    for (auto const& [kind, meaning] : {std::pair("depot", "depot"), std::pair("stop", "served"),
                                        std::pair("passed", "passed through"), std::pair("off", "not visited")})
        if (std::ranges::count(kinds, std::string_view(kind)) > 0)
            html += key(kind, meaning);
    return has_link_tasks ? html + key("thick", "serves a link") + key("thin", "only travels") : html;
}

std::string_view placement(Placed placed)
{
    if (placed == Placed::by_coordinates)
        return "The vertices lie at the instance’s coordinates";
    if (placed == Placed::by_neighbours)
        return "There are no coordinates, so lengths are not costs. The vertices lie near their neighbours";
    return "There are no coordinates, so lengths are not costs. The vertices are placed to untangle the routes";
}

} // namespace

std::string route_paint(std::size_t index)
{
    return "route" + std::to_string(index % route_colours);
}

std::string route_map(Instance const& instance, std::vector<Route> const& routes)
{
    auto const walks = mapped(routes, &Route::vertices);
    auto const layout = lay_out(instance, walks);
    Canvas canvas(instance, layout, walks);
    auto html = "<figure>\n" + canvas.opening();
    if (is_sparse(instance) && layout.placed != Placed::by_walks) {
        Stroke links;
        for (auto const& link : instance.links)
            canvas.line(link.from, link.to, links);
        html += "<path class='links' d='" + links.data + "'/>\n";
    }

    bool const has_link_tasks = std::ranges::any_of(instance.links, &Link::is_task);
    auto kinds = vertex_kinds(instance, routes);
    html += drawn_routes(instance, routes, has_link_tasks, canvas) + drawn_vertices(instance, kinds, canvas);
    if (is_crowded(instance))
        std::erase_if(kinds, [](std::string_view kind) { return kind == "passed" || kind == "off"; });
    auto legend = keys(kinds, has_link_tasks);
    if (instance.ends && !routes.empty()) {
        html += canvas.ends(routes.front().vertices.front(), routes.front().vertices.back());
        legend += key("first", "start") + key("last", "end");
    }
    return html + "</svg>\n<figcaption>" + legend + "</figcaption>\n</figure>\n" +
           note(fmt::format("{}, and count from 0 as in the certificate.{}", placement(layout.placed),
                            is_crowded(instance) ? " At this size, only a vertex that is served has a dot, and steps "
                                                   "between the same vertices lie on one line."
                                                 : ""));
}

} // namespace routecert::report
