#pragma once

// Everything that a drawing program needs.

#include <ddisim/device_context.hpp>
#include <ddisim/drawing.hpp>
#include <ddisim/print.hpp>
