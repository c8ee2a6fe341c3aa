// The kinds of refusal that a way in has to tell apart.
#pragma once

#include <ddisim/error.hpp>

namespace ddisim {

/// Marks an error whose message starts with the name of the call, so that nobody adds it again.
struct NamesItsCall {};

template <class Base>
struct Named : Base, NamesItsCall {
    using Base::Base;
};

/// A call that is out of order, or that the DC's state rules out.
struct OrderError : CallError {
    using CallError::CallError;
};

/// A call that Windows fails, but that an earlier release took. It has no effect, yet it must not
/// stop a scene or throw from the C++ API.
struct QuietError : CallError {
    using CallError::CallError;
};

} // namespace ddisim
