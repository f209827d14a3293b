/// The program routecert-check.
#include "base/limits.hpp"
#include "base/rational.hpp"
#include "base/require.hpp"
#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <poll.h>
#include <sstream>
#include <sys/stat.h>
#include <unistd.h>

namespace routecert::checker {
namespace {

constexpr std::string_view help = R"(Verifies a routecert certificate in exact rational arithmetic.

Usage: routecert-check CERT [--json] [--unlimited]

  CERT         the certificate, or - for standard input; after --, it may begin with a dash
  --json       print the verdict as one JSON object
  --unlimited  go on however much work the check takes (lifts the rule limit-effort)
  -h, --help   print this text
  --version    print the version

Exit status:
  0  verified: the solution is feasible, its cost, the bound and the guarantee are right, and a recorded
     derivation meets the lemmas. Where the solution and the derivation came from is not checked
  1  rejected: the certificate breaks the rule that the message names
  2  bad usage, or a file that is unreadable, malformed or past a limit
)";

/// Whether to repeat a read or write that failed. Our caller may have made a stream non-blocking, and then this waits.
bool can_retry(int descriptor, short event)
{
    pollfd stream = {descriptor, event, 0};
    return errno == EINTR || (errno == EAGAIN && (poll(&stream, 1, -1) >= 0 || errno == EINTR));
}

bool write_text(int descriptor, std::string_view text)
{
    while (!text.empty()) {
        if (auto const count = write(descriptor, text.data(), text.size()); count >= 0)
            text.remove_prefix(count);
        else if (!can_retry(descriptor, POLLOUT))
            return false;
    }
    return true;
}

/// In pieces, so that it needs no memory.
void complain(char const* cause)
{
    for (auto const* piece : {"routecert-check: ", cause, "\n"})
        write_text(STDERR_FILENO, piece);
}

std::string read_text(std::string const& path)
{
    auto const close = [](std::FILE* file) { std::fclose(file); };
    std::unique_ptr<std::FILE, decltype(close)> const opened(path == "-" ? nullptr : std::fopen(path.c_str(), "rb"));
    auto* const file = path == "-" ? stdin : opened.get();
    require<malformed>(file != nullptr, "file-readable", "cannot open the file: ", std::strerror(errno));

    std::string text;
    auto const require_size = [](std::size_t size) {
        require<malformed>(size <= limit::text_bytes, "limit-text", "the file has more than ", limit::text_bytes,
                           " bytes");
    };
    if (struct stat status = {}; fstat(fileno(file), &status) == 0 && S_ISREG(status.st_mode)) {
        require_size(status.st_size);
        text.reserve(status.st_size);
    }
    std::array<char, 65536> block;
    while (auto const count = read(fileno(file), block.data(), block.size())) {
        if (count < 0 && can_retry(fileno(file), POLLIN))
            continue;
        require<malformed>(count > 0, "file-readable", "cannot read the file: ", std::strerror(errno));
        require_size(text.size() + count);
        text.append(block.data(), count);
    }
    return text;
}

struct CommandLine {
    explicit CommandLine(std::vector<std::string> const& words)
    {
        auto const mark = std::ranges::find(words, "--");
        for (auto word = words.begin(); word != mark; ++word)
            (word->starts_with('-') && *word != "-" ? options : operands).push_back(*word);
        if (mark != words.end())
            operands.insert(operands.end(), mark + 1, words.end());
        as_json = std::erase(options, "--json") > 0;
        unlimited = std::erase(options, "--unlimited") > 0;
    }

    std::vector<std::string> options; ///< other than --json and --unlimited
    std::vector<std::string> operands;
    bool as_json = false;
    bool unlimited = false;
};

Verdict check_file(CommandLine const& line)
{
    auto const& operands = line.operands;
    try {
        for (auto const& option : line.options)
            require<malformed>(false, "usage", "cannot use the option ", Quoted{option},
                               " here; see routecert-check --help");
        require<malformed>(operands.size() == 1, "usage", "give one certificate: routecert-check CERT [--json]");
        return check_with(read_text(operands[0]), {.unlimited = line.unlimited});
    } catch (Failure const& failure) {
        return {failure.outcome, failure.rule, failure.message};
    } catch (std::bad_alloc const&) {
        return {malformed, "out-of-memory", "there is not enough memory to read the certificate"};
    }
}

char const* name(Outcome outcome)
{
    return outcome == Outcome::verified ? "verified" : outcome == Outcome::rejected ? "rejected" : "malformed";
}

/// A JSON string, or null for no text. All the text of a verdict is printable ASCII.
std::string json(std::string_view text)
{
    std::string result = "\"";
    for (char const letter : text) {
        if (letter == '"' || letter == '\\')
            result += '\\';
        result += letter;
    }
    return text.empty() ? "null" : result + '"';
}

std::string joined(std::vector<std::string> const& items, bool as_json)
{
    std::string result;
    for (auto const& item : items)
        result += (result.empty() ? "" : ", ") + (as_json ? json(item) : item);
    return result;
}

std::string inequalities(Verdict const& verdict)
{
    std::string result;
    for (auto const& [rule, checks, left, right] : verdict.inequalities)
        result.append(result.empty() ? "" : ", ")
            .append("{\"name\": " + json(rule) + ", \"checks\": " + describe(checks) + ", \"left\": " + json(left) +
                    ", \"right\": " + json(right) + "}");
    return result;
}

void print_json(std::ostream& out, Verdict const& verdict)
{
    out << "{\"verdict\": " << json(name(verdict.outcome)) << ", \"layers\": [" << joined(verdict.layers, true)
        << "], \"problem\": " << json(verdict.problem) << ", \"cost\": " << json(verdict.cost)
        << ", \"lower_bound\": " << json(verdict.lower_bound) << ", \"ratio\": " << json(verdict.ratio.value_or(""))
        << ", \"guarantee\": " << json(verdict.guarantee.value_or(""));
    if (!verdict.conditions.empty())
        out << ", \"conditions\": [" << joined(verdict.conditions, true) << ']';
    if (verdict.outcome == Outcome::verified)
        out << ", \"optimal\": " << std::boolalpha << verdict.optimal << ", \"inequalities\": ["
            << inequalities(verdict) << "]}\n";
    else
        out << ", \"rule\": " << json(verdict.rule) << ", \"message\": " << json(verdict.message) << "}\n";
}

/// Rounded up at four decimals, so that the statement stays true.
std::string ratio_text(Verdict const& verdict)
{
    if (verdict.optimal)
        return "1 (optimal)";
    if (!verdict.ratio)
        return "none, as the bound is not positive";
    auto const& exact = *verdict.ratio;
    auto const slash = exact.find('/');
    auto const divisor = slash == std::string::npos ? 1 : Rational::from_digits(exact.substr(slash + 1));
    auto digits = (Rational::from_digits(exact.substr(0, slash)) * 10'000 / divisor).ceiling().text();
    digits.insert(digits.size() - 4, "."); // it has at least five, as no cost is below the bound
    digits.erase(digits.find_last_not_of('0') + 1);
    return digits.substr(0, digits.size() - (digits.ends_with('.') ? 1 : 0)) +
           " (the cost is at most this times the optimum)";
}

void print_verified(std::ostream& out, Verdict const& verdict)
{
    out << "verified (" << joined(verdict.layers, false) << ")\nproblem      " << verdict.problem
        << (verdict.conditions.empty() ? "" : ", ") << joined(verdict.conditions, false) << "\ncost         "
        << verdict.cost << "\nlower bound  " << verdict.lower_bound << "\nratio        " << ratio_text(verdict)
        << "\nguarantee    " << verdict.guarantee.value_or("none claimed") << '\n';
    if (!verdict.inequalities.empty())
        out << "derivation   meets the lemmas as recorded; its origin is not checked\n";
}

int run(CommandLine const& line, std::ostream& out, std::ostream& errors)
{
    auto const& [options, operands, as_json, unlimited] = line;
    // Only on their own, so that no command that names a certificate can exit with 0 without checking it.
    if (operands.empty() && options.size() == 1 &&
        (options[0] == "--help" || options[0] == "-h" || options[0] == "--version")) {
        out << (options[0] == "--version" ? "routecert-check " ROUTECERT_VERSION "\n" : help);
        return 0;
    }
    auto const verdict = check_file(line);
    if (as_json)
        print_json(out, verdict);
    else if (verdict.outcome == Outcome::verified)
        print_verified(out, verdict);
    else if (verdict.rule == "usage")
        errors << "routecert-check: " << verdict.message << '\n';
    else
        errors << (operands[0] == "-" ? "standard input" : excerpt(operands[0], 400)) << ": " << name(verdict.outcome)
               << " (" << verdict.rule << "): " << verdict.message << '\n';
    return verdict.outcome == Outcome::verified ? 0 : verdict.outcome == Outcome::rejected ? 1 : 2;
}

} // namespace
} // namespace routecert::checker

int main(int count, char** arguments)
{
    using namespace routecert::checker;
    try {
        std::ostringstream out;
        std::ostringstream errors;
        out.exceptions(std::ios::badbit); // or it would drop text when memory runs out
        int const status = run(CommandLine({arguments + 1, arguments + count}), out, errors);
        write_text(STDERR_FILENO, errors.view());
        if (write_text(STDOUT_FILENO, out.view()))
            return status;
        complain("cannot write to standard output");
    } catch (std::bad_alloc const&) {
        complain("there is not enough memory");
    } catch (std::exception const& error) {
        complain(error.what());
    }
    return 2;
}
