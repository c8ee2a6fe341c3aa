#pragma once

#include <ddisim/device_context.hpp>

namespace ddisim {

// The steps of save(), for a command that checks before it draws and writes only at the end.

/// The path's extension, if it fits the device. A stream with none takes a PNG.
std::string checkedFileType(const DeviceContext& dc, const std::filesystem::path& path);

std::vector<std::uint8_t> encodeFile(const DeviceContext& dc, std::string_view extension,
                                     Scaling scaling);

} // namespace ddisim
