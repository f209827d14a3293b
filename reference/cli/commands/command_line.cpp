#include "cli/commands/command_line.hpp"

#include "base/wording.hpp"
#include "cli/commands/program.hpp"
#include "cli/io/output.hpp"
#include "formats/text/words.hpp"
#include "routecert/errors.hpp"

#include <CLI/CLI.hpp>

#include <algorithm>

namespace routecert::cli {

namespace {

/// CLI11 gives some words a meaning of its own: it splits "[a,b]", ends a command at "++", loses what follows "--",
/// and takes "--cert=" to lack its value. So it gets each operand and value behind a byte that no argument can hold.
constexpr char word_shield = '\0';

std::string unshielded(std::string const& word)
{
    return word.substr(word.starts_with(word_shield) ? 1 : 0);
}

bool takes_value(Command const& command, std::string const& option)
{
    return std::ranges::any_of(command.parameters, [&](Parameter const& parameter) {
        return parameter.name == option && !parameter.value.empty();
    });
}

/// The words after the program's name, with the operands and values of the command shielded.
std::vector<std::string> shielded(std::span<Command const> commands, std::vector<std::string> const& words)
{
    auto word = std::ranges::find_first_of(words, commands, {}, {}, &Command::name);
    if (word == words.end())
        return words;
    auto const& command = *std::ranges::find(commands, *word, &Command::name);
    std::vector<std::string> result(words.begin(), ++word);
    for (bool only_operands = false; word != words.end(); ++word) {
        auto const option = word->substr(0, word->starts_with("--") ? word->find('=') : std::string::npos);
        if (only_operands || !word->starts_with('-')) {
            result.push_back(word_shield + *word);
        } else if (*word == "--") {
            only_operands = true;
        } else if (option != *word && takes_value(command, option)) {
            result.insert(result.end(), {option, word_shield + word->substr(option.size() + 1)});
        } else if (word + 1 != words.end() && takes_value(command, option)) {
            if ((++word)->starts_with("--"))
                throw InputError(option + " needs a value, but is followed by " + quoted_text(*word));
            result.insert(result.end(), {option, word_shield + *word});
        } else {
            result.push_back(*word);
        }
    }
    return result;
}

void declare(CLI::App& app, Command const& command)
{
    auto& parser = *app.add_subcommand(command.name, command.summary)->group("Commands");
    parser.footer("Examples:\n" + command.examples + "\nExit codes:\n" + exit_codes);
    for (auto const& [name, value, help, row] : command.parameters) {
        if (name.ends_with("..."))
            parser.add_option(name.substr(0, name.find('.')))->description(help)->expected(0, -1)->allow_extra_args();
        else if (!name.starts_with('-'))
            parser.add_option(name)->description(help)->required();
        else if (value.empty())
            parser.add_flag(name)->description(help)->disable_flag_override();
        else
            parser.add_option(name)->description(help)->type_name(value);
    }
}

Arguments arguments_of(CLI::App const& parser, Command const& command)
{
    Arguments arguments;
    for (auto const& parameter : command.parameters) {
        auto given = parser.get_option(parameter.name.substr(0, parameter.name.find('.')))->results();
        std::ranges::transform(given, given.begin(), unshielded);
        if (parameter.name.ends_with("..."))
            arguments.rest = given;
        if (!given.empty())
            arguments.values[parameter.name] = given.back();
    }
    return arguments;
}

/// Commas part the names, since a label may hold a space. Without a comma, spaces part numbers too.
std::vector<std::string> listed_vertices(std::string const& flag, std::string_view list)
{
    char const separator = list.find_first_not_of("0123456789 ") == std::string_view::npos ? ' ' : ',';
    std::vector<std::string> vertices;
    while (!list.empty())
        if (auto const name = take_until(list, separator); !name.empty())
            vertices.emplace_back(name);
    if (vertices.empty())
        throw InputError(flag + " needs at least one vertex");
    return vertices;
}

/// Whether users who want the parameter are known to try this name.
bool is_tried_for(Parameter const& parameter, std::string_view name)
{
    if (parameter.row != nullptr)
        return std::ranges::count(parameter.row->also_tried, name) > 0;
    if (parameter.name == "--cert")
        return name == "certificate" || name == "proof";
    bool const is_output = parameter.name == "-o" || parameter.name == "--out" || parameter.name == "--solution";
    return is_output && (name == "o" || name == "out" || name == "output");
}

/// What to say about the first word that the parser had no use for.
std::string unexpected(std::string const& word, std::span<Command const> commands, Command const* chosen)
{
    std::vector<std::string_view> known;
    if (chosen == nullptr && word.starts_with('-')) {
        known = {"--help", "--version"};
        return "unknown option " + quoted_text(word) + suggestion(word, known);
    }
    if (chosen == nullptr) {
        for (auto const& command : commands)
            known.emplace_back(command.name);
        known.emplace_back("help");
        return "unknown command " + quoted_text(word) + suggestion(word, known);
    }
    if (!word.starts_with('-') || word == "-")
        return "one argument too many: " + quoted_text(unshielded(word));
    auto const option = word.substr(0, word.find('='));
    for (auto const& parameter : chosen->parameters)
        if (parameter.name.starts_with('-'))
            known.emplace_back(parameter.name);
    known.emplace_back("--help");
    if (std::find(known.begin(), known.end(), option) != known.end())
        return option + " must come after the command";
    for (auto const& parameter : chosen->parameters)
        if (is_tried_for(parameter, option.substr(option.starts_with("--") ? 2 : 1)))
            return "unknown option " + quoted_text(option) + "; did you mean " + quoted_text(parameter.name) + "?";
    return "unknown option " + quoted_text(option) + suggestion(option, known);
}

/// `help COMMAND` is `COMMAND --help`.
std::vector<std::string> with_help_as_flag(std::span<Command const> commands, std::vector<std::string> words)
{
    if (words.empty() || words[0] != "help")
        return words;
    if (words.size() == 1 || words[1] == "help" || words[1].starts_with('-'))
        return {"--help"};
    if (std::ranges::count(commands, words[1], &Command::name) == 0)
        throw InputError(unexpected(words[1], commands, nullptr));
    return {words[1], "--help"};
}

} // namespace

Exit Invocation::run()
{
    for (auto const& [flag, value, help, row] : command->parameters) {
        if (row == nullptr || !arguments.has(flag))
            continue;
        auto const& text = arguments.operand(flag);
        bool const is_list = row->kind.form == Option::Form::vertices;
        row->set(arguments.options, is_list ? listed_vertices(flag, text) : row->parse(text));
    }
    return command->run(arguments);
}

std::optional<Invocation> parse_command_line(std::span<Command const> commands, int count, char const* const* words)
{
    CLI::App app(description, "routecert");
    app.set_help_flag("-h,--help", "Print this help");
    app.set_version_flag("--version", "routecert " ROUTECERT_VERSION, "Print the version");
    app.require_subcommand(0, 1);
    app.get_formatter()->label("SUBCOMMAND", "COMMAND");
    app.get_formatter()->label("Positionals", "Arguments");
    app.get_formatter()->column_width(24);
    std::string examples;
    for (auto const& command : commands) {
        declare(app, command);
        examples += command.examples;
    }
    app.footer("Examples:\n" + examples +
               "\n`routecert help COMMAND` lists the options of a command.\n\nExit codes:\n" + exit_codes);

    auto const chosen = [&]() -> Command const* {
        for (auto const& command : commands)
            if (app.got_subcommand(command.name))
                return &command;
        return nullptr;
    };
    try {
        auto const given = shielded(commands, with_help_as_flag(commands, {words + 1, words + count}));
        app.parse(std::vector(given.rbegin(), given.rend())); // it takes them from the back
    } catch (CLI::CallForVersion const&) {
        print(app.version() + '\n');
        return std::nullopt;
    } catch (CLI::CallForHelp const&) {
        print(app.help());
        return std::nullopt;
    } catch (CLI::ParseError const& error) {
        auto const unused = app.remaining(true);
        throw InputError((unused.empty() ? printable(error.what()) : unexpected(unused.front(), commands, chosen())) +
                         "\nSee `routecert " + (chosen() ? chosen()->name + " " : "") + "--help`.");
    }
    if (chosen() == nullptr)
        throw InputError("no command was given\n\n" + app.help());
    return Invocation{chosen(), arguments_of(*app.get_subcommand(chosen()->name), *chosen())};
}

} // namespace routecert::cli
