#include "base/stopping.hpp"

#include <utility>

namespace routecert {

namespace {
thread_local StopRequest* current_stop_request = nullptr;
}

bool StopRequest::has_come()
{
    if (!has_come_ && is_wanted_ && std::this_thread::get_id() == owner_ && is_wanted_())
        has_come_ = true;
    return has_come_;
}

bool StopRequest::heed()
{
    if (has_come())
        is_heeded_ = true;
    return is_heeded_;
}

StopScope::StopScope(StopRequest* request) : before_(std::exchange(current_stop_request, request)) {}

StopScope::~StopScope()
{
    current_stop_request = before_;
}

StopRequest* StopScope::current()
{
    return current_stop_request;
}

bool should_stop()
{
    return current_stop_request != nullptr && current_stop_request->heed();
}

bool is_stop_pending()
{
    auto* const request = current_stop_request;
    return request != nullptr && !request->is_heeded() && request->has_come();
}

bool completes(std::function<void()> const& work)
{
    auto* const request = current_stop_request;
    if (request == nullptr) {
        work();
        return true;
    }
    if (request->is_heeded())
        return false;
    try {
        work();
        return true;
    } catch (Stopped const&) {
        request->heed();
        return false;
    }
}

} // namespace routecert
