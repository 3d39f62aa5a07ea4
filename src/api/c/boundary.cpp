#include "api/c/boundary.hpp"

#include <deque>
#include <exception>
#include <new>

#include "gridloom/run.hpp"
#include "gridloom/version.hpp"

struct gridloom_error {
  explicit gridloom_error(const gridloom::Error& error, gridloom::Cause why = gridloom::Cause::error)
      : message(error.what()), cause(why) {
    for (const gridloom::Diagnostic& diagnostic : error.diagnostics()) diagnostics.emplace_back(diagnostic);
  }

  std::string message;
  gridloom::Cause cause;
  std::deque<gridloom::c::DiagnosticFields> diagnostics;
};

namespace gridloom::c {
namespace {

/// Made beforehand, since there may be no memory for it when it is needed.
const gridloom_error outOfMemory(Error("out of memory"));

gridloom_error* describeException() {
  try {
    throw;
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const RunFailed& error) {
    return new gridloom_error(error, error.cause);
  } catch (const LoadTimeout& error) {
    return new gridloom_error(error, Cause::timeout);
  } catch (const Error& error) {
    return new gridloom_error(error);
  } catch (const std::exception& exception) {
    return new gridloom_error(Error(exception.what()));
  } catch (...) {
    return new gridloom_error(Error("a callback has thrown an exception"));
  }
}

}  // namespace

DiagnosticFields::DiagnosticFields(Diagnostic diagnostic) : source_(std::move(diagnostic)), text_(toString(source_)) {
  fields = {text_.c_str(), source_.message.c_str(), source_.file.c_str(),
            source_.line,  source_.column,          static_cast<int32_t>(source_.severity)};
}

void storeError(gridloom_error** place) noexcept {
  if (place == nullptr || *place != nullptr) return;
  try {
    *place = describeException();
  } catch (const std::bad_alloc&) {
    *place = const_cast<gridloom_error*>(&outOfMemory);
  }
}

char* handOver(std::string_view bytes, std::size_t* length) {
  char* const copy = new char[bytes.size() + 1];
  copy[bytes.copy(copy, bytes.size())] = '\0';
  if (length != nullptr) *length = bytes.size();
  return copy;
}

}  // namespace gridloom::c

const char* gridloom_version() { return gridloom::version().data(); }

const char* gridloom_error_message(const gridloom_error* error) {
  return error != nullptr ? error->message.c_str() : nullptr;
}

const gridloom_diagnostic* gridloom_error_diagnostic(const gridloom_error* error, size_t index) {
  return error != nullptr && index < error->diagnostics.size() ? &error->diagnostics[index].fields : nullptr;
}

const char* gridloom_error_cause(const gridloom_error* error) {
  return error != nullptr ? toString(error->cause).data() : nullptr;
}

void gridloom_error_free(gridloom_error* error) {
  if (error != &gridloom::c::outOfMemory) delete error;
}

void gridloom_bytes_free(char* bytes) { delete[] bytes; }
