/// routecert-stages FILE [--hamiltonian]: solves and checks on one thread, and prints the seconds of each
/// stage as JSON. tests/benchmarks/speed.py calls it.
#include "formats/certificates/certificate.hpp"
#include "routecert/check.hpp"
#include "routecert/formats.hpp"
#include "solver/solver.hpp"

#include <fmt/core.h>

#include <chrono>
#include <fstream>
#include <sstream>
#include <utility>

namespace routecert {
namespace {

/// The seconds since the last call.
double lap()
{
    using Clock = std::chrono::steady_clock;
    static auto last = Clock::now();
    auto const before = std::exchange(last, Clock::now());
    return std::chrono::duration<double>(last - before).count();
}

int measure(std::vector<std::string> const& words)
{
    auto const has = [&](std::string const& flag) { return std::count(words.begin(), words.end(), flag) > 0; };
    lap();
    std::ostringstream bytes;
    bytes << std::ifstream(words.at(1), std::ios::binary).rdbuf();
    auto const instance = read_instance(bytes.str(), {.hamiltonian = has("--hamiltonian")}).instance;
    double const reading = lap();

    Ledger ledger;
    auto const result = run_solver(instance, {}, ledger);
    double const solving = lap();
    auto const certificate = write_certificate(instance, result, Detail::summary);
    double const writing = lap();
    bool const verified = checker::check(certificate).outcome == checker::Outcome::verified;
    double const checking = lap();

    fmt::print(R"({{"read": {}, "solve": {}, "write": {}, "check": {}, "certificate_bytes": {}}})", reading, solving,
               writing, checking, certificate.size());
    return verified ? 0 : 1;
}

} // namespace
} // namespace routecert

int main(int count, char** words)
{
    try {
        return routecert::measure({words, words + count});
    } catch (std::exception const& error) {
        std::fprintf(stderr, "routecert-stages: %s\n", error.what());
        return 2;
    }
}
