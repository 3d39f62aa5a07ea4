#include "api/c/boundary.hpp"

#include <exception>
#include <new>

#include "gridloom/version.hpp"

struct gridloom_error {
  std::string message;
};

namespace gridloom::c {
namespace {

/// Made beforehand, since there may be no memory for it when it is needed.
const gridloom_error outOfMemory{"out of memory"};

gridloom_error* describeException() {
  try {
    throw;
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const std::exception& exception) {
    return new gridloom_error{exception.what()};
  } catch (...) {
    return new gridloom_error{"a callback has thrown an exception"};
  }
}

}  // namespace

void storeError(gridloom_error** place) noexcept {
  if (place == nullptr || *place != nullptr) return;
  try {
    *place = describeException();
  } catch (const std::bad_alloc&) {
    *place = const_cast<gridloom_error*>(&outOfMemory);
  }
}

char* handOver(std::string_view bytes) {
  char* const copy = new char[bytes.size() + 1];
  copy[bytes.copy(copy, bytes.size())] = '\0';
  return copy;
}

}  // namespace gridloom::c

const char* gridloom_version() { return gridloom::version().data(); }

const char* gridloom_error_message(const gridloom_error* error) {
  return error != nullptr ? error->message.c_str() : nullptr;
}

void gridloom_error_free(gridloom_error* error) {
  if (error != &gridloom::c::outOfMemory) delete error;
}

void gridloom_bytes_free(char* bytes) { delete[] bytes; }
