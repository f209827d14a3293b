#include "cli/commands/safety_net.hpp"

#include "base/wording.hpp"
#include "cli/io/output.hpp"
#include "cli/io/output_file.hpp"
#include "cli/options/search_options.hpp"
#include "routecert/formats.hpp"
#include "solver/size_limits.hpp"

#include <fmt/core.h>

#include <cstdlib>

namespace routecert::cli {

std::string save_under_hash(std::string_view kind, std::string const& text)
{
    auto path = fmt::format("routecert-{}-{:016x}.json", kind, std::hash<std::string>()(text));
    try {
        OutputFile(path).write(text);
    } catch (InputError const&) {
        auto const* const temporary = std::getenv("TMPDIR");
        path = fmt::format("{}/{}", temporary != nullptr ? temporary : "/tmp", path);
        OutputFile(path).write(text);
    }
    return path;
}

std::string save_failure(Instance const& instance)
{
    try {
        return "The instance is saved as " + printable(save_under_hash("failure", to_json(instance))) +
               "; please report it, with the options you used.";
    } catch (InputError const& error) {
        return std::string("The instance could not be saved: ") + error.what();
    }
}

void with_safety_net(Instance const& instance, Options options, std::string const& file_name,
                     std::function<void(Options const&, ProgressDisplay&)> const& search)
{
    stop_on_interrupt();
    if (auto const notice = notice_of_size(instance, options))
        tell(fmt::format("notice: {}: {}", file_name, *notice));
    try {
        ProgressDisplay display(instance.n, options);
        search(options, display);
    } catch (InputError const& error) {
        throw InputError(file_name + ": " + error.what());
    } catch (NoSolution const& error) {
        throw NoSolution(file_name + ": " + error.what());
    } catch (Undecided const& error) {
        throw Undecided(file_name + ": " + error.what());
    } catch (std::bad_alloc const&) {
        throw;
    } catch (std::exception const& error) {
        throw std::logic_error(fmt::format("{}: {}\nThis is a bug in routecert, or a false lemma. {}", file_name,
                                           error.what(), save_failure(instance)));
    }
}

} // namespace routecert::cli
