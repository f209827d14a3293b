// Each row of the table of formats has an example, NAME.txt, and the instance that it stands for, NAME.json.
#include "formats/instances/format_table.hpp"

#include "formats/parts/instance_text.hpp"
#include "formats/text/words.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

#include <set>

using namespace routecert;

namespace {

std::string format_example(std::string_view name, std::string const& ending)
{
    auto const file = test::project_file("tests/fuzz/seeds/formats/" + std::string(name) + ending);
    REQUIRE(std::filesystem::is_regular_file(file));
    return test::contents(file);
}

} // namespace

TEST_CASE("each format's example reads to its instance, by content and by every name")
{
    for (auto const& format : instance_formats()) {
        CAPTURE(format.name);
        auto const example = format_example(format.name, ".txt");
        InstanceText text(example, "example");
        CHECK(chosen_format(text, "").name == format.name);
        std::set<std::string_view> names = {"", format.name};
        names.insert(format.also_named.begin(), format.also_named.end());
        for (auto const name : names) {
            CAPTURE(name);
            CHECK(to_json(read_instance(example, {.format = std::string(name)}).instance) ==
                  format_example(format.name, ".json"));
        }
    }
}

TEST_CASE("no example has another format's signature")
{
    for (auto const& format : instance_formats()) {
        auto const example = format_example(format.name, ".txt");
        InstanceText text(example, "example");
        for (auto const& other : instance_formats()) {
            CAPTURE(format.name, other.name);
            if (!other.is_guess)
                CHECK(other.recognises(text) == (other.name == format.name));
        }
    }
}

TEST_CASE("the manual lists the formats of the table")
{
    auto const page = test::contents(test::project_file("docs/formats.md"));
    auto rest = std::string_view(page).substr(page.find("| `--format` |"));
    std::multiset<std::string_view> listed;
    for (auto line = take_line(rest); !line.empty(); line = take_line(rest))
        if (line.starts_with("| [`"))
            listed.insert(take_field(line, "|[`"));
    std::multiset<std::string_view> names;
    for (auto const& format : instance_formats())
        names.insert(format.name);
    CHECK(listed == names);
}
