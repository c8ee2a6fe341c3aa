#pragma once

#include <stdexcept>

namespace ddisim {

/// A refused call or bad input. The message names the cause, and the context is as it was.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace ddisim
