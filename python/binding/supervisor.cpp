#include "binding/supervisor.hpp"

namespace routecert::python {

namespace {

/// Taking the GIL can mean a wait of 5 ms for another thread, so it must be rare.
constexpr std::chrono::milliseconds time_between_calls(50);

bool is_main_thread()
{
    auto const threading = py::module_::import("threading");
    return threading.attr("get_ident")().equal(threading.attr("main_thread")().attr("ident"));
}

} // namespace

Supervisor::Supervisor(Options options, std::optional<Rational> const& seconds, py::object progress)
    : options_(std::move(options)), seconds_(seconds ? seconds->approximate() : HUGE_VAL),
      progress_(std::move(progress)), gets_signals_(is_main_thread())
{
    options_.stop = [this] { return should_stop(); };
    if (!progress_.is_none())
        options_.progress = [this](Progress const& step) { report(step); };
}

bool Supervisor::should_stop()
{
    auto const now = Clock::now();
    if (gets_signals_ && now - last_poll_ >= time_between_calls) {
        last_poll_ = now;
        call_python([] {
            if (PyErr_CheckSignals() != 0)
                throw py::error_already_set();
        });
    }
    return has_failed_ || std::chrono::duration<double>(now - start_).count() >= seconds_;
}

void Supervisor::report(Progress const& progress)
{
    if (progress_.is_none() || (progress.stage == stage_ && Clock::now() - last_report_ < time_between_calls))
        return;
    call_python([&] { progress_(progress.stage, progress.done, progress.total, progress.lower_bound, progress.cost); });
    stage_ = progress.stage;
    last_report_ = Clock::now();
}

void Supervisor::rethrow() const
{
    if (has_failed_)
        std::rethrow_exception(error_);
}

void Supervisor::call_python(std::function<void()> const& call)
{
    if (has_failed_)
        return;
    py::gil_scoped_acquire const gil;
    try {
        call();
    } catch (py::error_already_set const&) {
        error_ = std::current_exception();
        has_failed_ = true;
    }
}

} // namespace routecert::python
