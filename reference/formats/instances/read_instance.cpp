/// From the bytes of a file to a valid instance.
#include "routecert/formats.hpp"

#include "base/wording.hpp"
#include "formats/instances/change_problem.hpp"
#include "formats/instances/format_table.hpp"
#include "formats/instances/no_arc.hpp"
#include "formats/parts/instance_text.hpp"
#include "formats/text/words.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

namespace routecert {

namespace {

void report_idle_flags(InstanceFormat const& format, Text& text, ReadOptions const& options)
{
    auto const as_format = " has no effect on a file that is read as " + std::string(format.name);
    if (!options.weight.empty() && !format.takes_weight)
        text.notice(text.content(), spelled("weight") + as_format);
    if (options.two_way && !format.takes_two_way)
        text.notice(text.content(), spelled("two-way") + as_format);
}

} // namespace

InstanceFile read_instance(std::string_view bytes, ReadOptions const& options)
{
    InstanceText text(bytes, options.file_name);
    if (skip_blanks(text.content()).empty())
        text.fail("the file is empty");
    auto const& format = chosen_format(text, options.format);
    text.set_no_arc_mark(options.no_arc);
    report_idle_flags(format, text, options);
    auto instance = format.read(text, options);
    auto notices = text.notices();
    if ((options.round || options.decimals) && !text.has_distances())
        notices.push_back(fmt::format("{}: {} and {} change nothing, since no cost follows from coordinates",
                                      printable(options.file_name), spelled("round"), spelled("decimals")));
    try {
        if (auto const remark = apply_no_arc(instance, options))
            notices.push_back(printable(options.file_name) + ": " + *remark);
        for (auto const& notice : change_problem(instance, options, format.visits_all))
            notices.push_back(printable(options.file_name) + ": " + notice);
        validate(instance);
        if (auto const remark = open_route_trick(instance))
            notices.push_back(printable(options.file_name) + ": " + *remark);
    } catch (InputError const& error) {
        text.fail(error.what());
    }
    return {std::move(instance), std::move(notices)};
}

} // namespace routecert
