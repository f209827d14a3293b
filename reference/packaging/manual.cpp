/// routecert-manual HELP: writes the man pages and completions of routecert and a checker to the working directory.
/// The checkers share no code with us, so HELP is a file with the --help of one.
#include "packaging/manual.hpp"

#include "cli/commands/program.hpp"
#include "cli/io/input.hpp"
#include "cli/io/output.hpp"
#include "cli/io/output_file.hpp"
#include "formats/text/words.hpp"

namespace routecert::cli {

namespace {

Manual solver_manual()
{
    return {.program = "routecert",
            .description = description,
            .parameters = {{"--help", "", "Print the help, or after a command that command's help"},
                           {"--version", "", "Print the version"}},
            .commands = all_commands(),
            .exit_codes = exit_codes,
            .see_also = "routecert-check"};
}

/// The help is a description, the usage, a line for each parameter, and the exit codes.
Manual checker_manual(std::string_view help)
{
    auto const summary = take_line(help);
    auto usage = take_filled_line(help);
    take_word(usage);
    Manual manual{
        .program = std::string(take_word(usage)), .description = std::string(summary), .see_also = "routecert"};
    for (auto line = take_filled_line(help); line != "Exit status:"; line = take_filled_line(help)) {
        if (line.starts_with(manual.program)) // a further line of the usage
            continue;
        auto const gap = line.find("  ");
        if (gap == std::string_view::npos)
            throw InputError("the checker's help has no parameter in the line: " + std::string(line));
        auto const names = line.substr(0, gap);
        manual.parameters.push_back(
            {std::string(names.substr(names.rfind(' ') + 1)), "", std::string(trim(line.substr(gap)))});
    }
    manual.exit_codes = help;
    return manual;
}

void write_files(Manual const& manual)
{
    OutputFile(manual.program + ".1").write(man_page(manual));
    OutputFile(manual.program + ".bash").write(bash_completion(manual));
    OutputFile(manual.program + ".fish").write(fish_completion(manual));
}

} // namespace

} // namespace routecert::cli

int main(int count, char** words)
{
    using namespace routecert::cli;
    try {
        write_files(solver_manual());
        write_files(checker_manual(read_input(count > 1 ? words[1] : "-")));
        return 0;
    } catch (std::exception const& error) {
        tell(error.what());
        return 1;
    }
}
