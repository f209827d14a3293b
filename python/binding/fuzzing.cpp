/// The cases, trials and shrinker of `routecert fuzz`, for a solver that is a Python callable.
#include "base/lists.hpp"
#include "binding/module.hpp"
#include "tools/fuzz/records.hpp"
#include "tools/fuzz/shrink.hpp"

#include <algorithm>

namespace routecert::python {

namespace {

fuzz::Settings fuzz_settings_of(OptionValues values)
{
    values.fuzzing.against = "a callable";
    return fuzz::settings_of(values);
}

/// Python runs the loop over the cases. Trials hold Python objects, so only the judging itself is without the GIL.
class CallableCampaign {
public:
    /// `ask` takes an instance, and returns the kind and the message of a failure or else the solution as `judge`
    /// takes it, and then what to keep of the call.
    CallableCampaign(fuzz::Settings settings, py::function ask) : settings_(std::move(settings)), ask_(std::move(ask))
    {
    }

    void run(int index)
    {
        auto const drawn = fuzz::draw_case(settings_, index);
        auto trial = test(without_gil([&] { return fuzz::instance_of(settings_, drawn); }));
        trial.score.reset(); // only a search makes a group of its highest score
        tally_.add({drawn, std::move(trial)});
    }

    /// Passed, failed, undecided and skipped.
    py::tuple counts() const
    {
        using enum fuzz::Trial::Outcome;
        return py::make_tuple(tally_.count(passed), tally_.count(failed), tally_.count(undecided),
                              tally_.count(skipped));
    }

    std::vector<std::string> groups() const
    {
        return mapped(tally_.groups, [](auto const& entry) { return entry.first; });
    }

    py::dict finding(std::string const& name)
    {
        auto const& group = tally_.groups.at(name);
        auto const original = fuzz::instance_of(settings_, group.best.drawn);
        auto const [instance, trial] =
            fuzz::shrink({original, group.best.trial}, std::bind_front(&CallableCampaign::test, this), settings_.min_n,
                         fuzz::shape_of(settings_), settings_.variant == "all");
        py::dict fields;
        fields["kind"] = trial.kind;
        fields["message"] = text_of(trial.message);
        fields["case"] = group.best.drawn.index;
        fields["cases"] = group.cases;
        fields["instance"] = instance;
        fields["original"] = original;
        fields["call"] = std::any_cast<py::object>(trial.returned);
        fields["better"] = best_answer(instance);
        return fields;
    }

private:
    std::optional<Proposal> propose(Instance const& instance, fuzz::Trial& trial, py::object& call) const
    {
        py::gil_scoped_acquire const gil;
        py::tuple const reply = ask_(Instance(instance));
        call = reply[2];
        try {
            if (reply[0].is_none())
                return proposal_of(instance, py::object(reply[1]));
            trial.fail(reply[0].cast<std::string>(), reply[1].cast<std::string>());
        } catch (InputError const& error) {
            trial.fail("unreadable", error.what());
        }
        return std::nullopt;
    }

    fuzz::Trial test(Instance const& instance)
    {
        py::object call;
        auto const proposer = [&](fuzz::Trial& trial) { return propose(instance, trial, call); };
        auto trial = supervisor_.run(
            [&] { return fuzz::proposal_trial(instance, settings_, proposer, fuzz::Scoring::with_claim, options_); });
        trial.returned = call;
        return trial;
    }

    py::object best_answer(Instance const& instance)
    {
        auto const best = supervisor_.run([&] { return fuzz::best_known(instance, options_); });
        if (!best)
            return py::none();
        auto const answer = supervisor_.run([&] { return certify(instance, *best, std::nullopt, options_).answer; });
        return checked_fields(supervisor_, instance, answer);
    }

    fuzz::Settings settings_;
    py::function ask_;
    Supervisor supervisor_{{}, std::nullopt, py::none()};
    Options const& options_ = supervisor_.options();
    fuzz::Tally tally_;
};

/// Nothing if the case has no known solution.
std::optional<Instance> simplified_case(fuzz::Settings const& settings, int index, int most_n, py::dict const& edits)
{
    fuzz::Simplification wanted;
    take(edits, "dropped", wanted.dropped);
    take(edits, "largest_price", wanted.largest_price);
    take(edits, "largest_load", wanted.largest_load);
    take(edits, "caps", wanted.caps);
    py::gil_scoped_release const released;
    auto drawn = fuzz::draw_case(settings, index);
    drawn.n = std::min(drawn.n, most_n);
    auto instance = fuzz::instance_of(settings, drawn);
    if (!fuzz::has_known_solution(instance))
        return std::nullopt;
    return fuzz::simplified(std::move(instance), wanted, settings.min_n, fuzz::shape_of(settings));
}

} // namespace

void define_fuzzing(py::module_& module)
{
    py::class_<fuzz::Settings>(module, "FuzzSettings")
        .def(py::init(&fuzz_settings_of))
        .def_readonly("min_n", &fuzz::Settings::min_n)
        .def_readonly("max_n", &fuzz::Settings::max_n)
        .def("simplified_case", simplified_case);
    py::class_<CallableCampaign>(module, "Campaign")
        .def(py::init<fuzz::Settings, py::function>())
        .def("run", &CallableCampaign::run)
        .def("counts", &CallableCampaign::counts)
        .def("groups", &CallableCampaign::groups)
        .def("finding", &CallableCampaign::finding);
}

} // namespace routecert::python
