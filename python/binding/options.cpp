/// Python's keywords, by the table of options.
#include "binding/module.hpp"
#include "options/option.hpp"

namespace routecert::python {

namespace {

/// Python knows its types, such as those of NumPy, so _arguments.py tests them.
Option::Value value_of(Option const& option, py::handle given)
{
    auto const tested = [&](char const* test, auto const&... range) {
        return py::module_::import("routecert._arguments").attr(test)(option.keyword(), given, range...);
    };
    auto const& kind = option.kind;
    auto const word = py::isinstance<py::str>(given) ? tested("text").cast<std::string>() : "";
    if (!word.empty() && word == kind.or_word)
        return word;
    if (!word.empty() && kind.may_be_percent && word.find('%') == word.size() - 1)
        return std::get<Rational>(value_of(option, py::str(word.substr(0, word.size() - 1)))) / 100;
    if (option.is_switch())
        return Rational(tested("flag").cast<bool>());
    if (kind.form == Option::Form::integer)
        return rational_of(tested("whole", kind.least, kind.most));
    if (kind.form == Option::Form::number)
        return rational_of(tested("number"));
    if (kind.form == Option::Form::vertices)
        return given.cast<std::vector<std::string>>();
    return option.parse(tested("text").cast<std::string>());
}

/// For each keyword, its default as a flag would take it, and the other names that users try.
py::dict rows_of_table(std::string_view command)
{
    py::dict rows;
    for (auto const* const option : options_of(command))
        rows[py::str(option->keyword())] = py::make_tuple(option->text({}), option->also_tried);
    return rows;
}

} // namespace

OptionValues values_of(py::dict const& given, std::string_view command)
{
    OptionValues values;
    for (auto const* const option : options_of(command))
        if (py::str const keyword(option->keyword()); given.contains(keyword))
            option->set(values, value_of(*option, py::object(given[keyword])));
    return values;
}

void define_options(py::module_& module)
{
    py::class_<OptionValues>(module, "Options").def(py::init(&values_of)).def_readonly("count", &OptionValues::count);
    module.def("options_of", rows_of_table);
}

} // namespace routecert::python
