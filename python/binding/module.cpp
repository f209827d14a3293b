/// The module routecert._core: few functions, on plain data. What users see is written in Python.
#include "binding/module.hpp"

#include "base/limits.hpp"
#include "options/spelling.hpp"
#include "routecert/errors.hpp"

namespace routecert::python {

namespace {

void set_python_error(char const* kind, std::exception const& error)
{
    auto const errors = py::module_::import("routecert._errors");
    PyErr_SetObject(errors.attr(kind).ptr(), text_of(error.what()).ptr());
}

void translate_exception(std::exception_ptr thrown)
{
    try {
        std::rethrow_exception(std::move(thrown));
    } catch (InputError const& error) {
        set_python_error("InputError", error);
    } catch (NoSolution const& error) {
        set_python_error("NoSolution", error);
    } catch (Undecided const& error) {
        set_python_error("Undecided", error);
    } catch (ContractFailure const& error) {
        set_python_error("ContractFailure", error);
    }
}

} // namespace

} // namespace routecert::python

PYBIND11_MODULE(_core, module)
{
    using namespace routecert::python;
    routecert::set_spelling(routecert::Spelling::keywords);
    py::register_local_exception_translator(translate_exception);
    module.attr("version") = ROUTECERT_VERSION;
    module.attr("most_file_bytes") = routecert::limits::file_bytes;
    define_options(module);
    define_instances(module);
    define_answers(module);
    define_fuzzing(module);
}
