/// The libFuzzer targets. `--target=NAME` chooses one, and without it the program lists them.
/// A target may throw InputError. Any other exception, like a crash or a sanitizer's report, is a finding.
#include "routecert/certify.hpp"
#include "routecert/check.hpp"
#include "routecert/formats.hpp"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <functional>
#include <map>

namespace {

using namespace routecert;
using Target = std::function<void(std::string_view bytes)>;

void require(bool holds, std::string const& finding)
{
    if (!holds)
        throw std::logic_error(finding);
}

void require_printable(std::string const& message)
{
    require(std::none_of(message.begin(), message.end(), [](unsigned char c) { return c < ' '; }),
            "a message has a control character: " + message);
}

/// Nothing if a number, now written in full, is past the limit on digits.
std::optional<Instance> read_back(std::string const& text)
{
    try {
        return read_instance(text).instance;
    } catch (InputError const& error) {
        require(std::string_view(error.what()).ends_with("digits, the limit"), error.what());
        return std::nullopt;
    }
}

/// What is read is the same after it is written, in either format, and read again.
Target instance_reader(std::string const& format)
{
    return [format](std::string_view bytes) {
        auto const [instance, notices] = read_instance(bytes, {.format = format});
        std::for_each(notices.begin(), notices.end(), require_printable);
        auto const json = to_json(instance);
        if (auto const again = read_back(json))
            require(to_json(*again) == json, "JSON changed the instance");
        if (auto const again = read_back(to_tsplib(instance)); again && instance.costs)
            require(again->costs == instance.costs && again->demands == instance.demands &&
                        again->depot == instance.depot && again->capacity == instance.capacity,
                    "TSPLIB changed the instance");
    };
}

/// Any format of solution, for the instance in a file of docs/examples/.
Target solution_reader(std::string const& example)
{
    return [example](std::string_view bytes) {
        static auto const instance = [&] {
            std::ifstream file("docs/examples/" + example);
            require(file.good(), "the solution targets must run in the project's root");
            return read_instance(std::string(std::istreambuf_iterator<char>(file), {})).instance;
        }();
        auto const notices = read_solution(bytes, instance).notices;
        std::for_each(notices.begin(), notices.end(), require_printable);
    };
}

void check_certificate(std::string_view bytes)
{
    auto const verdict = checker::check(bytes);
    require((verdict.outcome == checker::Outcome::verified) == verdict.rule.empty(), "the rule belies the outcome");
    require_printable(verdict.message);
}

std::map<std::string, Target> targets()
{
    return {
        {"checker", check_certificate},
        {"detected", instance_reader("")},
        {"drpp", instance_reader("drpp")},
        {"json", instance_reader("json")},
        {"matrix", instance_reader("matrix")},
        {"mcarp", instance_reader("mcarp")},
        {"nearp", instance_reader("nearp")},
        {"pctsp", instance_reader("pctsp")},
        {"tsplib", instance_reader("tsplib")},
        {"valencia", instance_reader("valencia")},
        {"vrprep", instance_reader("vrprep")},
        {"solution-atsp", solution_reader("one-way-streets.atsp")},
        {"solution-carp", solution_reader("waste-collection.mcarp")},
        {"solution-cvrp", solution_reader("deliveries.vrp")},
    };
}

Target chosen;

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming, readability-non-const-parameter): libFuzzer fixes the signature
extern "C" int LLVMFuzzerInitialize(int* count, char*** words)
{
    for (auto const& [name, target] : targets())
        if (std::count(*words, *words + *count, "--target=" + name) > 0)
            chosen = target;
    if (chosen)
        return 0;
    for (auto const& [name, target] : targets())
        std::puts(name.c_str());
    std::exit(*count == 1 ? 0 : 2);
}

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes the name
extern "C" int LLVMFuzzerTestOneInput(char const* bytes, std::size_t size)
{
    try {
        chosen({bytes, size});
    } catch (InputError const& error) {
        require_printable(error.what());
    }
    return 0;
}
