/// CVRP instances in the XML format of VRP-REP (docs/formats.md).
#include "base/limits.hpp"
#include "base/lists.hpp"
#include "base/wording.hpp"
#include "formats/parts/instance_text.hpp"
#include "formats/parts/named_vehicles.hpp"
#include "formats/parts/point_list.hpp"
#include "formats/parts/tsplib_file.hpp"
#include "formats/text/words.hpp"
#include "model/customers.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

namespace routecert::readers::vrprep {

namespace {

using Element = XmlDocument::Element;

class VrprepReader {
public:
    VrprepReader(InstanceText& text, ReadOptions const& options) : text_(text), options_(options), xml_(text.xml()) {}

    Instance read()
    {
        xml_.allow_only(xml_.top(), {"instance"});
        auto const root = xml_.require(xml_.top(), "instance");
        xml_.allow_only(root, {"info", "network", "fleet", "requests"});
        instance_.name = XmlDocument::characters(root.child("info").child("name"));
        auto const network = xml_.require(root, "network");
        xml_.allow_only(network, {"nodes", "euclidean", "manhattan", "ceil", "floor", "decimals"});
        read_nodes(xml_.require(network, "nodes"));
        read_fleet(xml_.require(root, "fleet"));
        read_requests(xml_.require(root, "requests"));
        if (options_.hamiltonian && options_.problem.value_or(Problem::cvrp) == Problem::cvrp)
            leave_out_unrequested();
        read_costs(network);
        return std::move(instance_);
    }

private:
    void read_nodes(Element list)
    {
        xml_.allow_only(list, {"node"});
        for (auto const node : list.children("node")) {
            if (nodes_.size() == limits::matrix_vertices)
                text_.fail(xml_.source(node),
                           fmt::format("there are more than {} nodes, the limit", limits::matrix_vertices));
            nodes_.push_back(node);
        }
        name_vertices();
    }

    void name_vertices()
    {
        auto const labels = mapped(nodes_, [&](Element node) {
            return Label{std::string(trim(node.attribute("id").value())), xml_.source(node)};
        });
        instance_.n = static_cast<int>(labels.size());
        instance_.numbering = numbering_of(text_, labels);
    }

    int vertex_named_by(Element element) const
    {
        auto const id = xml_.word(element);
        auto const vertex = instance_.numbering.vertex(id, instance_.n);
        if (!vertex)
            text_.fail(id, fmt::format("{} is the node {}, which does not exist", element.name(), quoted_text(id)));
        return *vertex;
    }

    /// The format gives the types of nodes no meaning. Type 0 for the depot is only a custom, which not all sets keep.
    int read_depot(Element profile)
    {
        std::vector<int> of_type_0;
        for (int vertex = 0; vertex < instance_.n; ++vertex)
            if (trim(nodes_[vertex].attribute("type").value()) == "0")
                of_type_0.push_back(vertex);
        if (auto const departure = xml_.find(profile, "departure_node"); !departure.empty()) {
            int const depot = vertex_named_by(departure);
            std::erase(of_type_0, depot);
            if (!of_type_0.empty())
                text_.notice(xml_.source(nodes_[of_type_0[0]]),
                             fmt::format("the node has type 0, but the depot is the departure_node {}",
                                         instance_.numbering.name(depot)));
            return depot;
        }
        if (of_type_0.empty())
            text_.fail(xml_.source(profile), "no departure_node names the depot, and no node has type 0");
        if (of_type_0.size() > 1)
            text_.fail(xml_.source(nodes_[of_type_0[1]]),
                       "a second node has type 0, but routecert models only one depot");
        return of_type_0[0];
    }

    void read_fleet(Element fleet)
    {
        xml_.allow_only(fleet, {"vehicle_profile"});
        auto const profile = xml_.require(fleet, "vehicle_profile");
        xml_.allow_only(profile, {"departure_node", "arrival_node", "capacity", "fix_cost", "max_travel_time",
                                  "max_travel_distance"});
        instance_.capacity = text_.amount(xml_.word(xml_.require(profile, "capacity")), "the capacity");
        if (auto const cost = xml_.find(profile, "fix_cost"); !cost.empty())
            instance_.route_cost = text_.amount(xml_.word(cost), "fix_cost");
        instance_.depot = read_depot(profile);
        if (auto const end = xml_.find(profile, "arrival_node");
            !end.empty() && vertex_named_by(end) != instance_.depot)
            text_.fail(xml_.source(end), "arrival_node is not the depot, where every route begins and ends");
        for (auto const* const name : {"max_travel_time", "max_travel_distance"})
            if (auto const most = xml_.find(profile, name); !most.empty())
                text_.notice(xml_.source(most), not_modelled(name, "a route may have any length"));
        if (auto const number = profile.attribute("number"); !number.empty())
            instance_.named_vehicles = read_vehicle_count(text_, number.value(), xml_.source(profile));
    }

    void read_requests(Element requests)
    {
        xml_.allow_only(requests, {"request"});
        instance_.demands.resize(instance_.n);
        std::vector<bool> requested(instance_.n);
        Element service;
        for (auto const request : requests.children("request")) {
            xml_.allow_only(request, {"quantity", "service_time"});
            auto const node = trim(request.attribute("node").value());
            auto const vertex = instance_.numbering.vertex(node, instance_.n);
            if (!vertex || requested[*vertex])
                text_.fail(xml_.source(request),
                           fmt::format("the request is for the node {}, which {}", quoted_text(node),
                                       vertex ? "has one already" : "does not exist"));
            requested[*vertex] = true;
            instance_.demands[*vertex] = text_.amount(xml_.word(xml_.require(request, "quantity")), "the quantity");
            if (instance_.demands[*vertex] == 0 && *vertex != instance_.depot)
                instance_.must_serve.push_back(*vertex);
            service = service.empty() ? request.child("service_time") : service;
        }
        if (!service.empty())
            text_.notice(xml_.source(service), not_modelled("service_time", "service takes no time and adds no cost"));
    }

    /// Without revisits every vertex of an instance is visited, which a node without a request need not be.
    void leave_out_unrequested()
    {
        auto const unrequested = optional_vertices(instance_);
        if (unrequested.empty())
            return;
        text_.notice(xml_.source(nodes_[unrequested[0]]),
                     fmt::format("{} leaves out the nodes without a request, such as this one ({} in all): "
                                 "no route passes them, and solution files do not count them",
                                 spelled("hamiltonian"), unrequested.size()));
        for (auto vertex = unrequested.rbegin(); vertex != unrequested.rend(); ++vertex) {
            nodes_.erase(nodes_.begin() + *vertex);
            instance_.demands.erase(instance_.demands.begin() + *vertex);
            instance_.depot -= *vertex < instance_.depot ? 1 : 0;
        }
        instance_.must_serve.clear();
        name_vertices();
    }

    /// The one of these elements that `network` has.
    Element choice(Element network, std::initializer_list<char const*> names, std::string_view wanted) const
    {
        std::vector<Element> found;
        for (auto const* const name : names)
            if (auto const element = xml_.find(network, name); !element.empty())
                found.push_back(element);
        if (found.size() != 1)
            text_.fail(xml_.source(network), fmt::format("the network must have exactly one of {}", wanted));
        return found[0];
    }

    void read_costs(Element network)
    {
        std::string_view const norm = choice(network, {"euclidean", "manhattan"}, "euclidean and manhattan").name();
        auto const rule =
            choice(network, {"decimals", "ceil", "floor"}, "decimals, ceil and floor, to round distances");
        std::string_view const name = rule.name();
        DistanceRule const own{
            .formula = {norm == "euclidean" ? Metric::euclidean : Metric::manhattan},
            .round = name == "ceil"    ? Round::up
                     : name == "floor" ? Round::down
                                       : Round::nearest,
            .decimals = name == "decimals" ? text_.integer(xml_.word(rule), name, 0, limits::distance_decimals) : 0,
            .is_exact = true};

        PointList points(text_, xml_.source(rule), Axes::space);
        for (auto const node : nodes_) {
            xml_.allow_only(node, {"cx", "cy", "cz"});
            auto const at = [&](char const* axis) { return text_.number(xml_.word(xml_.require(node, axis))); };
            points.add(xml_.source(node), {at("cx"), at("cy"), node.child("cz").empty() ? Rational() : at("cz")});
        }
        points.fill(instance_, options_, own);
    }

    Text& text_;
    ReadOptions const& options_;
    XmlDocument const& xml_;
    std::vector<Element> nodes_; // one for each vertex
    Instance instance_{.problem = Problem::cvrp};
};

} // namespace

bool recognises(InstanceText& text)
{
    return text.has_root_element("instance");
}

Instance read(InstanceText& text, ReadOptions const& options)
{
    return VrprepReader(text, options).read();
}

} // namespace routecert::readers::vrprep
